add_test(NAME bench COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/bench_test.py)
set_tests_properties(bench PROPERTIES ENVIRONMENT LP_SOLVE=$<TARGET_FILE:lp_solve>)
