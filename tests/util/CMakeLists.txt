lp_solve_test(util
  SOURCES
    enclosure_test.cc
    error_tracking_sum_test.cc
    integrality_test.cc
    thread_team_test.cc
  USES lp_solve_util)
