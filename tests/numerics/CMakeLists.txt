add_library(numerics_grading STATIC exact.cc hard_models.cc large_models.cc grading.cc)
target_link_libraries(numerics_grading PUBLIC lp_solve_solve test_support)
target_compile_definitions(numerics_grading PRIVATE $<$<BOOL:${LP_SOLVE_SANITIZE}>:SANITIZED>)

add_executable(numerics_sweep sweep.cc)
target_link_libraries(numerics_sweep PRIVATE numerics_grading)
add_test(NAME numerics COMMAND numerics_sweep 0 2000)
add_test(NAME numerics_large COMMAND numerics_sweep 0 20 large)
# Seeds that once showed a fault.
foreach(seed 595 2269 4285 4683 6100 6917 9426 12603 14439 14846 19387 19794 23732 25932 26953
    28013 31219 31559 34463 34991 37446 37806 43695 45629 48041 60001 66432 73825 78579 79867
    107573 156667 576051 589737 687368 2001643 2005749 2008430 2008612 2011635 2037318 2040511 2047853 2049339
    2050972 2057036 2065892 2072439 2089074 2357734)
  add_test(NAME numerics_seed_${seed} COMMAND numerics_sweep ${seed} 1)
endforeach()

add_executable(exact_sweep exact_sweep.cc)
target_link_libraries(exact_sweep PRIVATE numerics_grading lp_solve_verify test_enumeration)
add_test(NAME numerics_exact COMMAND exact_sweep 0 $<IF:$<BOOL:${LP_SOLVE_SANITIZE}>,200,1000>)
foreach(seed 367 496 1576)
  add_test(NAME numerics_exact_seed_${seed} COMMAND exact_sweep ${seed} 1)
endforeach()
add_test(NAME numerics_exact_large COMMAND exact_sweep 0 4 large)

find_program(GLPSOL glpsol)
if(GLPSOL)
  add_test(NAME numerics_glpsol COMMAND ${Python3_EXECUTABLE}
    ${CMAKE_CURRENT_SOURCE_DIR}/compare_with_glpsol.py $<TARGET_FILE:numerics_sweep> 0 100)
endif()
