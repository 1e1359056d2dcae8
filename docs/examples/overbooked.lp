/* The bakery has promised more cake than its oven can bake. Run this with --explain. */
max: 30 bread + 45 cake;

flour: 5 bread + 3 cake <= 185;
oven:    bread + 2 cake <= 60;
orders: cake >= 35;
