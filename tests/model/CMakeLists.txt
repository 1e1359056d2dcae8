lp_solve_test(check SOURCES check_test.cc USES lp_solve_model)
