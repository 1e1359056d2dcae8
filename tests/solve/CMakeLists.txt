lp_solve_test(sensitivity SOURCES sensitivity_test.cc USES lp_solve_solve)
