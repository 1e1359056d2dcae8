lp_solve_module(exact
  SOURCES
    boxing.cc
    completion.cc
    enclosing_problem.cc
    exact_grid.cc
    exact_lp.cc
    exact_point.cc
    exact_ranging.cc
    rational_branching.cc
    vertex_grid.cc
  USES lp_solve_lp lp_solve_presolve)
