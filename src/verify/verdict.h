// What the checker has found out about a proof. Values are in the model's own sense, and include
// its constant.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "util/rational.h"

namespace lp_solve {

struct ProofFault {
  std::int64_t line = 0;
  std::string step;  // the name of a constraint, solution or section, as the proof spells it
  std::string cause;
};

struct Verdict {
  std::optional<ProofFault> fault;  // the first one; if there is one, nothing is proved

  bool is_infeasible = false;
  std::optional<Rational> reached;  // some solution is at least as good as this
  std::optional<Rational> bound;    // no solution is better than this
  std::int64_t derivation_count = 0;
};

}  // namespace lp_solve
