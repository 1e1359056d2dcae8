/* A linear program: how many trays of each product should a bakery make today?
   With -S4, the dual values say what one more unit of each resource would earn. */

// Profit a tray
max: 30 bread + 45 cake + 20 rolls;

// Each limit has a name, under which -S3 prints how much of it is used.
flour:  5 bread + 3 cake + 4 rolls <= 185;  // kilograms
oven:     bread + 2 cake +   rolls <= 60;   // hours
labour:   bread + 3 cake +   rolls <= 90;   // hours

// A relation on one variable is a bound. Variables are at least 0 unless a bound says otherwise.
rolls >= 10;  // a standing order
