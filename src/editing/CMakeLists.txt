lp_solve_module(editing
  SOURCES
    editable_model.cc
    linked_matrix.cc
    model_store.cc
    solver.cc
  USES lp_solve_solve)
