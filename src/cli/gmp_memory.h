// GMP aborts when memory runs out, and no exception may pass through it. So the program ends there
// and then, with the message and the exit status that any other lack of memory gets.
#pragma once

#include <functional>

namespace lp_solve {

// While it lives, an allocation that fails in GMP calls `report` and exits. This affects the whole
// process, so the programs do it and solve() does not.
class GmpMemoryGuard {
 public:
  explicit GmpMemoryGuard(std::function<void()> report);
  GmpMemoryGuard(const GmpMemoryGuard&) = delete;
  GmpMemoryGuard& operator=(const GmpMemoryGuard&) = delete;
  ~GmpMemoryGuard();

 private:
  std::function<void()> report_;
};

}  // namespace lp_solve
