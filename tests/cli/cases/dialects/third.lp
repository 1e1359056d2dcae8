max: p + 0.5;
c: 3 p <= 1;
