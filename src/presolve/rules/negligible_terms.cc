// Let an inequality's large integer terms move in steps of g. If the same multiples of g fit
// whatever the remaining terms do, those terms can go: 10 x + 10 y + 3 z <= 25 with a binary z is
// x + y <= 2.
#include <algorithm>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <vector>

#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

bool moves_in_steps(const WorkingProblem& problem, Entry<Col> entry) {
  return problem.is_integer(entry.index) && is_exact_integer(entry.value);
}

// Makes a quick test of the row: a negligible term spans less than any step, and any other term
// must move in steps.
bool may_have_negligible_terms(const WorkingProblem& problem, Row row) {
  bool has_short_term = false;
  for (const Entry<Col> entry : problem[row]) {
    const double span = std::abs(entry.value) * problem.bounds(entry.index).width();
    if (span < problem.magnitude(row)) {
      has_short_term = true;
    } else if (!moves_in_steps(problem, entry)) {
      return false;
    }
  }
  return has_short_term;
}

// `terms` is scratch space.
void simplify_inequality(Reducer& reducer, Row row, Side side, std::vector<Entry<Col>>& terms) {
  const WorkingProblem& problem = reducer.problem();
  terms.clear();
  for (const Entry<Col> entry : problem[row]) terms.push_back(entry);
  const auto rank = [&](Entry<Col> entry) {
    return std::tuple(!moves_in_steps(problem, entry), -std::abs(entry.value), entry.index);
  };
  std::sort(terms.begin(), terms.end(),
            [&](Entry<Col> first, Entry<Col> second) { return rank(first) < rank(second); });
  reducer.work().charge(4 * std::ssize(terms));

  ActivityRange rest = problem.activity(row);
  std::int64_t divisor = 0;
  for (auto term = terms.begin(); term + 1 != terms.end() && moves_in_steps(problem, *term);
       ++term) {
    divisor = std::gcd(divisor, static_cast<std::int64_t>(term->value));
    rest.remove(problem.bounds(term->index) * term->value);
    const auto step = static_cast<double>(divisor);
    const Bounds left = rest.bounds() * -1 + problem.bounds(row)[side];
    if (left.width() >= step) continue;
    const double most =
        left[side] + sign_of(side) * (accepted_violation + 2 * room_error(problem, row, side));
    const double bound = step * round_inward(side, most / step, 0);
    if (!is_exact_integer(bound) ||
        sign_of(side) * (bound - left[opposite(side)]) > negligible_violation)
      continue;

    while (++term != terms.end()) reducer.set_coefficient(row, term->index, 0);
    Bounds bounds;
    bounds[side] = bound;
    return reducer.set_bounds(row, bounds);
  }
}

}  // namespace

void drop_negligible_terms(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  std::vector<Entry<Col>> scratch;
  for_each_row(reducer, [&](Row row) {
    const std::optional<Side> side = problem.bounds(row).only_side();
    if (!side || !problem.has_integers(row)) return;
    reducer.work().charge(problem[row].size());
    if (may_have_negligible_terms(problem, row)) simplify_inequality(reducer, row, *side, scratch);
  });
}

}  // namespace lp_solve::presolving
