lp_solve_module(cliques
  SOURCES
    clique_extender.cc
    clique_table.cc
    extraction.cc
    merging.cc
    row_merging.cc
    variable_bounds.cc
  USES lp_solve_model)
