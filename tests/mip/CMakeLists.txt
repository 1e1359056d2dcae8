add_subdirectory(cliques)
add_subdirectory(cuts)
add_subdirectory(symmetry)
lp_solve_test(feasibility_jump SOURCES feasibility_jump_test.cc USES lp_solve_mip)
