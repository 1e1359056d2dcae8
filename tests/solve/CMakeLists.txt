lp_solve_test(integer SOURCES hard_equations_test.cc integer_test.cc reoptimization_test.cc
  exact_test.cc USES lp_solve_formats lp_solve_solve lp_solve_verify test_enumeration)
lp_solve_test(linear SOURCES linear_test.cc round_off_test.cc USES lp_solve_formats lp_solve_solve)
lp_solve_test(stopping SOURCES stopping_test.cc USES lp_solve_solve)
