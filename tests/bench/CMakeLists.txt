add_library(bench_shuffle STATIC shuffle.cc)
target_link_libraries(bench_shuffle PUBLIC test_support)

add_executable(shaken_solve shaken_solve.cc)
target_link_libraries(shaken_solve PRIVATE bench_shuffle lp_solve_formats lp_solve_solve)

lp_solve_test(shuffle SOURCES shuffle_test.cc USES test_enumeration bench_shuffle lp_solve_mip)

add_test(NAME bench COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/bench_test.py)
set_tests_properties(bench PROPERTIES ENVIRONMENT
  "LP_SOLVE=$<TARGET_FILE:lp_solve>;SHAKEN_SOLVE=$<TARGET_FILE:shaken_solve>")

# The sanitizers count the same work, and would take minutes to do so.
if(NOT LP_SOLVE_SANITIZE)
  add_test(NAME work_guard COMMAND Python3::Interpreter -B
    ${CMAKE_CURRENT_SOURCE_DIR}/work_guard.py $<TARGET_FILE:shaken_solve>)
endif()

# Built only on request, and with CHOLMOD only if that is installed.
add_executable(factor_bench EXCLUDE_FROM_ALL factor_bench.cc)
target_link_libraries(factor_bench PRIVATE lp_solve_formats lp_solve_lp lp_solve_presolve)
find_path(CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse)
find_library(CHOLMOD_LIBRARY cholmod)
if(CHOLMOD_INCLUDE_DIR AND CHOLMOD_LIBRARY)
  target_compile_definitions(factor_bench PRIVATE LP_SOLVE_HAS_CHOLMOD)
  target_include_directories(factor_bench SYSTEM PRIVATE ${CHOLMOD_INCLUDE_DIR})
  target_link_libraries(factor_bench PRIVATE ${CHOLMOD_LIBRARY})
endif()
