lp_solve_module(solve
  SOURCES
    conclusion.cc
    explain.cc
    feasibility_solver.cc
    integer.cc
    kept_simplex.cc
    limits.cc
    linear.cc
    model_observer.cc
    pipeline.cc
    relax.cc
    requested_analysis.cc
    round_off.cc
    solve.cc
    start.cc
    unbounded_relaxation.cc
  USES lp_solve_analysis lp_solve_mip)
