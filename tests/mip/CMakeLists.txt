add_subdirectory(cliques)
add_subdirectory(cuts)
add_subdirectory(symmetry)
lp_solve_test(feasibility_jump SOURCES feasibility_jump_test.cc USES lp_solve_mip)
lp_solve_test(search
  SOURCES
    enumeration.cc
    numbers_test.cc
    propagation_test.cc
    search_test.cc
    tree_test.cc
  USES
    lp_solve_mip)
lp_solve_test(parallel SOURCES enumeration.cc parallel_test.cc USES lp_solve_mip)
