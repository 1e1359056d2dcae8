max: 3 x - 2 on;
then min: y + 1;
ship: on = 0 -> x <= 0;
on = 1 -> -2 <= x - y <= 8;
x + y <= 20;
bin on;
