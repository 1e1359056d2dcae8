lp_solve_module(verify
  SOURCES
    combination.cc
    derivations.cc
    model_facts.cc
    proof_text.cc
    solution_check.cc
    verify.cc
  USES lp_solve_formats)
