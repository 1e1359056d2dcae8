\ A bit of everything.
Maximize
 gain: 3 x + 2 y - z + 4 + objconst_term
Subject To
 c1: x + y + z <= 10
 -2 <= x - y <= 5
 r: x + 2 b - ~r_3 = 1
Bounds
 -inf <= x <= 8
 z >= 1
 w free
 ~r_3 <= 6
 objconst_term = 2
Generals
 x
Binaries
 b
Semi-Continuous
 z
SOS
 s: S1:: x:1 y:2
End
