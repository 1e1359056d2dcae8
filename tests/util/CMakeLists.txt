lp_solve_test(util SOURCES integrality_test.cc USES lp_solve_util)
