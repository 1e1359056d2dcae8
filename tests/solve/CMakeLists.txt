lp_solve_test(sensitivity SOURCES sensitivity_test.cc USES lp_solve_solve)
lp_solve_test(integer SOURCES integer_test.cc USES lp_solve_formats lp_solve_solve)
lp_solve_test(explain SOURCES explain_test.cc USES lp_solve_formats lp_solve_solve)
lp_solve_test(linear SOURCES arbiter_test.cc linear_test.cc round_off_test.cc USES lp_solve_solve)
