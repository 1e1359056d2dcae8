lp_solve_module(analysis
  SOURCES
    basis_forest.cc
    ranging.cc
    tableau.cc
    explain/infeasible_set.cc
    explain/proof_filter.cc
    explain/requirements.cc
    explain/unbounded_ray.cc
  USES lp_solve_lp)
