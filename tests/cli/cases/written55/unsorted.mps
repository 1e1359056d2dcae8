NAME          CARGO    A REMARK
ROWS
 N  COST
 E  WEIGHT
 L  VOLUME
COLUMNS
    CRATES    VOLUME    2              WEIGHT    3
    CRATES    COST      5
    SACKS     WEIGHT    1
RHS
    RHS       COST      7              WEIGHT    12
RANGES
    RNG       WEIGHT    -2
ENDATA
