lp_solve_module(symmetry
  SOURCES
    orbital_fixing.cc
    orbitopes.cc
    partition.cc
    symmetry.cc
    verifier.cc
  USES lp_solve_model)
