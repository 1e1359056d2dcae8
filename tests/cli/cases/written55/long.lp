max: +1 wheat_in_january +2 wheat_in_february +3 wheat_in_march +4 wheat_in_april
  +5 barley_in_january +6 barley_in_february +7 barley_in_march +8 barley_in_april
  +9 oats_in_january +10 oats_in_february +11 oats_in_march +12 oats_in_april;
room_in_the_barn: 1 <= +wheat_in_january +wheat_in_february +wheat_in_march +wheat_in_april
  +barley_in_january +barley_in_february +barley_in_march +barley_in_april
  +oats_in_january +oats_in_february +oats_in_march +oats_in_april <= 500;
wheat_in_january + oats_in_april <= 20;
int wheat_in_january, wheat_in_february, wheat_in_march, wheat_in_april,
  barley_in_january, barley_in_february, barley_in_march, barley_in_april,
  oats_in_january, oats_in_february, oats_in_march, oats_in_april;
sec wheat_in_january, wheat_in_february, wheat_in_march, wheat_in_april,
  barley_in_january, barley_in_february, barley_in_march, barley_in_april,
  oats_in_january, oats_in_february, oats_in_march, oats_in_april;
sos2
one_harvest: wheat_in_january, wheat_in_february, wheat_in_march, wheat_in_april,
  barley_in_january, barley_in_february, barley_in_march, barley_in_april,
  oats_in_january, oats_in_february, oats_in_march, oats_in_april;
