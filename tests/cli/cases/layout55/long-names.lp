min: 3 x + 2 a_name_of_more_than_thirty_three_characters - 4 z + 0.123456789 w + 12.891 v + u + 10 + 2 q;
a_row_name_of_more_than_thirty_three_characters: 3 x + 2 a_name_of_more_than_thirty_three_characters >= 2;
c2: -5 <= x - z <= 8.5;
c3: x + z + w + v <= 21.25;
c3: >= 2;
c4: x + w + u = 3;
-x - w - q >= -100;
z <= 10; w <= 20; v >= 0.5; u <= 1;
