add_subdirectory(cliques)
add_subdirectory(cuts)
add_subdirectory(symmetry)
lp_solve_test(feasibility_jump SOURCES heuristics/feasibility_jump_test.cc USES lp_solve_mip)
lp_solve_test(search
  SOURCES
    numbers_test.cc
    propagation/propagation_test.cc
    solver_test.cc
    tree_test.cc
  USES test_enumeration)
lp_solve_test(parallel SOURCES parallel/parallel_test.cc USES test_enumeration)
