lp_solve_module(linalg
  SOURCES
    sliced_matrix.cc
    vector_kernels.cc
    lu/basis_factor.cc
    lu/dense_kernel.cc
    lu/dense_solve.cc
    lu/lu_factors.cc
    lu/markowitz.cc
    lu/singletons.cc
    lu/sparse_solve.cc
  USES lp_solve_util)
