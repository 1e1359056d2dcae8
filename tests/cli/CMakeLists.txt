lp_solve_test(cli
  SOURCES
    command_line_test.cc
    cores_test.cc
    documentation_test.cc
    gmp_memory_test.cc
    options_test.cc
    parameters_test.cc
  USES lp_solve_cli)
target_compile_definitions(cli_test PRIVATE MANUAL_PAGE="${PROJECT_SOURCE_DIR}/man/lp_solve.1"
  $<$<BOOL:${LP_SOLVE_SANITIZE}>:SANITIZED>)

# These run the program itself.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
foreach(topic after_solve ampl cases completion effects exact explain files json stopping terminal)
  add_test(NAME cli.${topic} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${topic}_test.py)
  set_tests_properties(cli.${topic} PROPERTIES ENVIRONMENT LP_SOLVE=$<TARGET_FILE:lp_solve>)
endforeach()
