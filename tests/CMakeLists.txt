find_package(GTest REQUIRED)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

# GoogleTest's header is longer than most tests, so it is parsed once for all of them.
file(CONFIGURE OUTPUT empty.cc CONTENT "")
add_library(test_header OBJECT ${CMAKE_CURRENT_BINARY_DIR}/empty.cc)
target_link_libraries(test_header PRIVATE GTest::gtest)
target_compile_options(test_header PRIVATE -O0)
target_precompile_headers(test_header PRIVATE <gtest/gtest.h>)

# lp_solve_test(name SOURCES file... USES target...) makes the test program <name>_test.
function(lp_solve_test name)
  cmake_parse_arguments(PARSE_ARGV 1 test "" "" "SOURCES;USES")
  add_executable(${name}_test ${test_SOURCES})
  target_link_libraries(${name}_test PRIVATE ${test_USES} test_support GTest::gtest_main)
  target_compile_options(${name}_test PRIVATE -O0)  # optimising tests costs more than it saves
  target_precompile_headers(${name}_test REUSE_FROM test_header)
  add_test(NAME ${name} COMMAND ${name}_test)
endfunction()

foreach(folder support util model formats verify linalg lp presolve mip analysis solve numerics report cli
    library fuzz examples install bench)
  add_subdirectory(${folder})
endforeach()
add_test(NAME layers COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/layers_test.py)
if(LP_SOLVE_MPI)
  add_subdirectory(mpi)
endif()
