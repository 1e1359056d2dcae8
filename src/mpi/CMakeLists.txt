set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)

lp_solve_module(mpi_cluster
  SOURCES
    messages.cc
    mpi_cluster.cc
  USES lp_solve_util MPI::MPI_CXX Threads::Threads)

add_executable(lp_solve_mpi job.cc main.cc)
target_link_libraries(lp_solve_mpi PRIVATE lp_solve_cli lp_solve_mpi_cluster)
set_target_properties(lp_solve_mpi PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
install(TARGETS lp_solve_mpi)
