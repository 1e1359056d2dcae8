lp_solve_module(factor
  SOURCES
    basis_factor.cc
    dense_kernel.cc
    markowitz.cc
    singletons.cc
    triangular_solves.cc
    vector_kernels.cc
  USES lp_solve_model)
