lp_solve_test(formats
  SOURCES
    companions_test.cc
    cplex_reader_test.cc
    exact_decimal_test.cc
    exact_numbers_test.cc
    exact_reading_test.cc
    input_test.cc
    layout_5_5_test.cc
    lp_errors_test.cc
    lp_reader_test.cc
    mps_reader_test.cc
    name_table_test.cc
    numbers_test.cc
    reading.cc
    replace_file_test.cc
    round_trip_test.cc
    windows_test.cc
    writers_test.cc
  USES lp_solve_formats)
target_link_options(formats_test PRIVATE LINKER:--wrap=fsync)
