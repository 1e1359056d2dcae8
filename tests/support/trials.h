// A sanitizer slows a test more than tenfold, and looks for faults that few seeds show as well as
// many. So the longest property tests run a quarter of their trials under one.
#pragma once

#if defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define LP_SOLVE_UNDER_SANITIZER
#endif
#elif defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define LP_SOLVE_UNDER_SANITIZER
#endif

namespace lp_solve {

#ifdef LP_SOLVE_UNDER_SANITIZER
constexpr int trial_divisor = 4;
#else
constexpr int trial_divisor = 1;
#endif

// Scales a number of trials, or a count that grows with it.
constexpr int trials(int count) { return (count + trial_divisor - 1) / trial_divisor; }

}  // namespace lp_solve
