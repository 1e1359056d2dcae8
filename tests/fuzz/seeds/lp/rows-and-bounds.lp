/* A bit of everything. */
max: 3 x + 2*y - 4 (z - 1) + 1.5e1 pick; // gain
c1: 3 x + 2 y >= 2 z + 1;
c2: -5 <= x - y + 3 <= 8.5;
x + y + z + 4 pick <= 21.25;
c1: <= 60;
floor: z >= -2.5;
1 <= y <= 12;
x <= 1e30;
int y;
bin pick;
free z;
