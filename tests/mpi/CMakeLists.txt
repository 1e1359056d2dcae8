find_package(MPI REQUIRED COMPONENTS CXX)

# mpi_test.py runs this on several ranks.
add_executable(cluster_test cluster_test.cc)
target_link_libraries(cluster_test PRIVATE lp_solve_mpi_cluster GTest::gtest)
target_compile_options(cluster_test PRIVATE -O0)

add_test(NAME mpi COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/mpi_test.py -v)
set(environment
  LP_SOLVE=$<TARGET_FILE:lp_solve>
  LP_SOLVE_MPI=$<TARGET_FILE:lp_solve_mpi>
  CLUSTER_TEST=$<TARGET_FILE:cluster_test>
  MPIRUN=${MPIEXEC_EXECUTABLE})
set_tests_properties(mpi PROPERTIES ENVIRONMENT "${environment}")
