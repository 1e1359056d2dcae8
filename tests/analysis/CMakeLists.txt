lp_solve_test(ranging SOURCES ranging_test.cc USES lp_solve_solve)
lp_solve_test(explain SOURCES explain_test.cc USES lp_solve_formats lp_solve_solve)
