lp_solve_module(simplex
  SOURCES
    dual_pricing.cc
    dual_ratio_test.cc
    dual_simplex.cc
    engine.cc
    forecast.cc
    infeasibility_proof.cc
    logarithmic_scaling.cc
    partitioned_rows.cc
    perturbation.cc
    pivot_monitor.cc
    primal_pricing.cc
    primal_ratio_test.cc
    primal_simplex.cc
    revised_tableau.cc
    scaling.cc
    simplex.cc
    sliced_matrix.cc
    standard_form.cc
    vertex.cc
    precise/dense_tableau.cc
    precise/precise_simplex.cc
    starts/cold_start.cc
    starts/crash.cc
    starts/crossover.cc
    starts/dual_form.cc
    starts/first_order.cc
    starts/sifting.cc
  USES lp_solve_factor)

# `omp simd` is only a wish, which a build with sanitizers or asserts cannot grant.
target_compile_options(lp_solve_simplex PRIVATE -fopenmp-simd $<$<CXX_COMPILER_ID:Clang>:-Wno-pass-failed>)
