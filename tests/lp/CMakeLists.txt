lp_solve_test(lp
  SOURCES
    certificates.cc
    interior_test.cc
    lifting_test.cc
    parts_test.cc
    proof_test.cc
    resident_test.cc
    simplex_test.cc
    starts_test.cc
    stop_test.cc
  USES lp_solve_lp)
