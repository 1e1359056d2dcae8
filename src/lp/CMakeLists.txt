lp_solve_module(lp
  SOURCES
    crossover.cc
    driver.cc
    dual_form.cc
    first_order_start.cc
    interior_start.cc
    logarithmic_scaling.cc
    method_choice.cc
    proved_lp.cc
    ray.cc
    restricted_lp.cc
    scaling.cc
    sifting.cc
    standard_form.cc
    exact/exact_simplex.cc
    exact/exact_vertex.cc
    exact/rational_factor.cc
    first_order/first_order.cc
    interior/factor_plan.cc
    interior/interior_point.cc
    interior/newton_system.cc
    proof/basis_system.cc
    proof/magnified_lp.cc
    proof/nearby_vertex.cc
    proof/prover.cc
    proof/refined_vertex.cc
    simplex/crash.cc
    simplex/dual_pricing.cc
    simplex/dual_ratio_test.cc
    simplex/dual_simplex.cc
    simplex/engine.cc
    simplex/forecast.cc
    simplex/infeasibility_proof.cc
    simplex/partitioned_rows.cc
    simplex/perturbation.cc
    simplex/pivot_monitor.cc
    simplex/primal_pricing.cc
    simplex/primal_ratio_test.cc
    simplex/primal_simplex.cc
    simplex/revised_tableau.cc
    simplex/simplex.cc
    simplex/vertex.cc
  USES lp_solve_linalg lp_solve_model)

# `omp simd` is only a wish, which a build with sanitizers or asserts cannot grant.
target_compile_options(lp_solve_lp PRIVATE -fopenmp-simd $<$<CXX_COMPILER_ID:Clang>:-Wno-pass-failed>)
