lp_solve_test(presolve
  SOURCES
    arithmetic_test.cc
    checks.cc
    editable_matrix_test.cc
    lattice_basis_test.cc
    lattice_reformulation_test.cc
    presolve_test.cc
    random_test.cc
    rules_test.cc
    trial_problems.cc
  USES lp_solve_formats lp_solve_presolve lp_solve_lp)
