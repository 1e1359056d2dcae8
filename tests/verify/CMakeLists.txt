lp_solve_test(verify SOURCES mutation_test.cc verify_test.cc USES lp_solve_solve lp_solve_verify)
target_compile_definitions(verify_test PRIVATE
  SAMPLE_PROOF="${PROJECT_SOURCE_DIR}/tests/fuzz/seeds/verify/all_reasons.vipr")
