add_subdirectory(cliques)
add_subdirectory(cuts)
add_subdirectory(symmetry)

lp_solve_test(heuristics
  SOURCES
    heuristics/diving_test.cc
    heuristics/feasibility_jump_test.cc
    heuristics/fix_and_propagate_test.cc
    heuristics/heuristic_selector_test.cc
    heuristics/local_search_test.cc
    heuristics/neighbourhoods_test.cc
    heuristics/one_opt_test.cc
    heuristics/feasibility_heuristics_test.cc
  USES test_enumeration)
lp_solve_test(search
  SOURCES
    objective_constant_test.cc
    objective_cutoff_test.cc
    solver_test.cc
    structure_test.cc
    branching/degeneracy_test.cc
    conflicts/dual_proof_test.cc
    conflicts/proof_pool_test.cc
    parallel/round_shape_test.cc
    propagation/propagation_test.cc
    relaxation/node_lp_test.cc
    root/enumeration_test.cc
    root/long_lp_test.cc
    root/parity_test.cc
    root/probing_test.cc
    root/restart_rule_test.cc
    tree/lattice_test.cc
    tree/node_queue_test.cc
    tree/plunger_test.cc
    tree/tree_search_test.cc
    tree/tree_size_estimator_test.cc
  USES test_enumeration)
lp_solve_test(parallel
  SOURCES
    parallel/parallel_test.cc
    parallel/task_scheduler_test.cc
  USES test_enumeration)
