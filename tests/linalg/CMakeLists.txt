lp_solve_test(linalg
  SOURCES
    basis_factor_test.cc
    ldl_factor_test.cc
    vector_kernels_test.cc
  USES lp_solve_linalg)
