lp_solve_module(factor
  SOURCES
    basis_factor.cc
    dense_kernel.cc
    dense_solve.cc
    lu_factors.cc
    markowitz.cc
    singletons.cc
    sparse_solve.cc
    vector_kernels.cc
  USES lp_solve_model)
