NAME free
OBJSENSE
 MAX
OBJNAME gain
ROWS
 N other
 N gain
 L cap
COLUMNS
 x gain 1 cap 1
 y gain 2 cap 1 $ note
 z cap 1
 x other 3
RHS
 rhs cap 8
BOUNDS
 SC b x 5
 LI b y 1
 UI y 6
 BV b z
 FR b w
 FX b v 2
 PL b z
 LO b x 1
 SI b u 3
SOS
 S2 SOS s 1
 SOS x 1
 SOS y 2
 z:3
ENDATA
