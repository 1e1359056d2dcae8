g3 1 1 0	# max: 3 x + 2 y - z + 5
 3 3 1 1 1	# variables, constraints, objectives, ranges, equations
 0 0
 0 0
 0 0 0
 0 0 0 1
 0 0 0 0 0	# binary and integer variables
 8 3	# terms of the constraints and of the objective
 0 0
 0 0 0 0 0
C0	# x + y + z + 0.5 <= 5
n0.5
C1	# 2 <= x + 3 y <= 20
n0
C2	# x - y + z = 1
n0
O0 1
n5
x1
0 2
r
1 5
0 2 20
4 1
b
0 0 2
2 0
2 0
k2
3
6
J0 3
0 1
1 1
2 1
J1 2
0 1
1 3
J2 3
0 1
1 -1
2 1
G0 3
0 3
1 2
2 -1
