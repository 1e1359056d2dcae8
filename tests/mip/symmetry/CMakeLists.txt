lp_solve_test(symmetry SOURCES symmetry_test.cc USES lp_solve_symmetry)
