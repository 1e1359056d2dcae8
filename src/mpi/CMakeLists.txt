set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)

add_executable(lp_solve_mpi job.cc main.cc mpi_cluster.cc)
target_link_libraries(lp_solve_mpi PRIVATE lp_solve_cli MPI::MPI_CXX Threads::Threads)
set_target_properties(lp_solve_mpi PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
install(TARGETS lp_solve_mpi)
