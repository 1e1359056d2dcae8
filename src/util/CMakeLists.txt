lp_solve_module(util
  SOURCES
    decimal.cc
    enclosure.cc
    integrality.cc
    parallel_for.cc
    rational.cc
  USES GMP::GMP Threads::Threads)
