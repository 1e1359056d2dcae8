lp_solve_test(factor
  SOURCES
    basis_factor_test.cc
    vector_kernels_test.cc
  USES lp_solve_factor)
