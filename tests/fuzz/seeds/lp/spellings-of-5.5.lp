max: p<1> + q;
-infinite <= q <= 3;
semi-continuous q;
sets
s:: p<1>:5, q <= 1;
