/* Is a night shift worth its wages to the bakery? docs/after-the-solve.md works with this model. */
max: 30 bread + 45 cake + 24 rolls + 24 buns - 150 night;

flour:  5 bread + 3 cake + 4 rolls + 4 buns <= 185;
oven:     bread + 2 cake +   rolls +   buns <= 80;
labour:   bread + 3 cake +   rolls +   buns <= 120;
order:                       rolls +   buns >= 10;

// An indicator constraint: with no night shift, the oven runs for only 60 hours.
day_oven: night = 0 -> bread + 2 cake + rolls + buns <= 60;

tins: cake <= 36;
bin night;
