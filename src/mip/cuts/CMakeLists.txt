lp_solve_module(cuts
  SOURCES
    aggregation.cc
    cleanup.cc
    clique_cuts.cc
    covers.cc
    cut_loop.cc
    cut_pool.cc
    flow_cover.cc
    gomory.cc
    implied_bounds.cc
    lp_view.cc
    mir.cc
    row_cutter.cc
    substitution.cc
    zero_half.cc
  USES lp_solve_cliques lp_solve_simplex)
