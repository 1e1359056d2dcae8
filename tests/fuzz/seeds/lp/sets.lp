min: -a - 2 b - c d;
a + b + c + d <= 9;
2 <= d <= 5;
w >= -inf;
sec d;
sos2
s1: a:1, b:2, c:3;
sos
s2: a, c <= 1:4;
