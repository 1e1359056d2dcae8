/* An integer program: which warehouses should open, and how many lorries a week should each send
   to the three shops? */

min: /* rent */ 400 north + 550 centre + 300 south
     /* trips */ + 20 north_a  + 35 north_b  + 60 north_c
                 + 30 centre_a + 15 centre_b + 30 centre_c
                 + 65 south_a  + 40 south_b  + 10 south_c;

// Each shop gets what it needs, at 12 tonnes a lorry.
shop_a: 12 north_a + 12 centre_a + 12 south_a >= 100;
shop_b: 12 north_b + 12 centre_b + 12 south_b >= 130;
shop_c: 12 north_c + 12 centre_c + 12 south_c >= 80;

// A warehouse can load so many lorries if it is open, and none if it is closed.
north_bays:  north_a  + north_b  + north_c  <= 15 north;
centre_bays: centre_a + centre_b + centre_c <= 20 centre;
south_bays:  south_a  + south_b  + south_c  <= 12 south;

int north_a, north_b, north_c, centre_a, centre_b, centre_c, south_a, south_b, south_c;
bin north, centre, south;
