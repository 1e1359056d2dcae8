lp_solve_module(util
  SOURCES
    integrality.cc
    parallel_for.cc
  USES Threads::Threads)
