lp_solve_test(cuts
  SOURCES
    cut_loop_test.cc
    cut_pool_test.cc
    cut_stopping_rule_test.cc
    single_row_test.cc
  USES lp_solve_cuts)
