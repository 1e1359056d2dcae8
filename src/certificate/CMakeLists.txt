lp_solve_module(certificate
  SOURCES
    certificate.cc
    derived_bounds.cc
    leaf_prover.cc
    proof_search.cc
    proved_cuts.cc
    proved_problem.cc
    split_cut.cc
    vipr_writer.cc
  USES lp_solve_mip)
