lp_solve_test(report
  SOURCES
    json_writer_test.cc
    labels_test.cc
    log_test.cc
    numbers_test.cc
    output_test.cc
    tables_test.cc
  USES lp_solve_report)
