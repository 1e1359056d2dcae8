find_package(MPI REQUIRED COMPONENTS CXX)
add_test(NAME mpi COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/mpi_test.py)
set_tests_properties(mpi PROPERTIES ENVIRONMENT
  "LP_SOLVE=$<TARGET_FILE:lp_solve>;LP_SOLVE_MPI=$<TARGET_FILE:lp_solve_mpi>;MPIRUN=${MPIEXEC_EXECUTABLE}")
