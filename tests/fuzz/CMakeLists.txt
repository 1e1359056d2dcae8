add_library(fuzz_checks STATIC checks.cc)
target_link_libraries(fuzz_checks PUBLIC lp_solve_formats lp_solve_solve lp_solve_verify)

lp_solve_test(fuzz_seeds SOURCES seeds_test.cc USES fuzz_checks)
target_compile_definitions(fuzz_seeds_test PRIVATE SEED_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/seeds")

# The script `run` beside this file makes such a build.
if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
  foreach(name lp mps cplex nl companions solve verify)
    add_executable(fuzz_${name} fuzzer.cc)
    target_compile_definitions(fuzz_${name} PRIVATE CHECK=check_${name})
    target_link_libraries(fuzz_${name} PRIVATE fuzz_checks)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()
