lp_solve_module(model
  SOURCES
    check.cc
    column_bounds.cc
    exact_problem.cc
    formulation.cc
    free_part.cc
    model.cc
    options.cc
    problem.cc
    sense.cc
    validation.cc
  USES lp_solve_util)
