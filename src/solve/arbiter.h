// Decides when the opinions on one LP amount to an answer. It solves and checks nothing itself.
//
// The simplex in doubles is believed if its proof leaves no doubt (solve/doubt.h). Otherwise it
// must agree with the precise simplex or, where that has found no point, with its own last verdict.
//
// The precise simplex is believed if its point passes the check once rounded to doubles, or if it
// confirms a doubted "unbounded". Its "infeasible" yields to any point that was found before.
#pragma once

#include <optional>

#include "lp_solve/result.h"

namespace lp_solve {

struct Opinion {
  Status verdict;  // optimal, infeasible or unbounded
  bool is_proved = false;
  double objective = 0;  // of an optimum
};

// Each function that hears an opinion returns the LP's status if that is now settled.
class Arbiter {
 public:
  // An optimum, or the point and ray of an "unbounded", must have passed the check.
  std::optional<Status> hear_simplex(const Opinion& opinion);
  // May answer an "infeasible" with "optimal": the simplex's doubted optimum then stands.
  std::optional<Status> hear_precise_simplex(const Opinion& opinion);

  bool has_heard_simplex() const { return last_verdict_.has_value(); }

 private:
  bool is_seconded(const Opinion& opinion) const;

  std::optional<Status> last_verdict_;  // the simplex's, until there is a precise opinion
  std::optional<Opinion> precise_;      // the last that came with a point
};

}  // namespace lp_solve
