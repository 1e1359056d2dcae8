max: 3 x + 2 y + z + 0.5 w + n;
c1: x + y + z + w + n <= 30.5;
c2: x - y >= -4;
x <= 8; y <= 9; z <= 7; w <= 6; n <= 2;
int n;
sec w;
sos2
s1: x:1, y:2, z:3;
