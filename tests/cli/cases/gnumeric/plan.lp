/* Object function */
max: 17 A1 + 11 B1;

/* Constraints */
A1 >= 0;
B1 >= 0;
CONSTR_0: 7 A1 + 3 B1 <= 200;
CONSTR_0: 2 A1 + 5 B1 <= 131;

/* Declarations */
int A1;
int B1;

/* The End */
