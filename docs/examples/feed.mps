* A blend in MPS format: the cheapest 100 kg of animal feed that has at
* least 18 kg of protein and between 5 and 8 kg of fibre.
NAME          FEED
* N is the objective, which is minimised. E, G and L are =, >= and <=.
ROWS
 N  cost
 E  weight
 G  protein
 L  fibre
* What a kilogram of each ingredient adds to each row.
COLUMNS
    maize     cost              0.20   weight               1
    maize     protein           0.10   fibre             0.02
    oats      cost              0.25   weight               1
    oats      protein           0.10   fibre             0.12
    soya      cost              0.50   weight               1
    soya      protein           0.50   fibre             0.07
RHS
    limits    weight             100   protein             18
    limits    fibre                8
* A range of 3 on an L row sets a lower limit 3 below its right-hand side.
RANGES
    widths    fibre                3
BOUNDS
 UP stock     maize               55
ENDATA
