lp_solve_module(model SOURCES check.cc model.cc options.cc problem.cc risk.cc whole_numbers.cc)
