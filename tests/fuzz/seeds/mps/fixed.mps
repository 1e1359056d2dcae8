*SENSE:Maximize
NAME          FIXED
ROWS
 N  COST
 L  ROW 1
 G  LIM
 E  BAL
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    COL 1     COST               -1.   ROW 1               2.
              LIM                 1.
    MARKER    'MARKER'                 'INTEND'
    Y         COST             2.5D0   BAL                -1.
RHS
              ROW 1               9.   COST                3.
RANGES
    RNG       BAL                -4.   LIM                 7.
BOUNDS
 UP BND       COL 1               4.
 MI BND       Y
ENDATA
