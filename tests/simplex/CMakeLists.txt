lp_solve_test(simplex
  SOURCES
    certificates.cc
    resident_test.cc
    simplex_test.cc
  USES lp_solve_simplex)
