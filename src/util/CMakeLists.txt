lp_solve_module(util
  SOURCES
    decimal.cc
    enclosure.cc
    integrality.cc
    memory_limit.cc
    parallel_for.cc
    rational.cc
    thread_team.cc
  USES GMP::GMP Threads::Threads)
