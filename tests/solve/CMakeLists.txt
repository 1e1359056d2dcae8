lp_solve_test(integer SOURCES integer_test.cc USES lp_solve_formats lp_solve_solve)
lp_solve_test(linear SOURCES arbiter_test.cc linear_test.cc round_off_test.cc USES lp_solve_solve)
lp_solve_test(audit SOURCES audit_test.cc USES test_enumeration lp_solve_solve)
lp_solve_test(stopping SOURCES stopping_test.cc USES lp_solve_solve)
