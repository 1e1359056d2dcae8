#include "verify/solution_check.h"

#include <algorithm>
#include <utility>

namespace lp_solve {
namespace {

Rational exact_excess(const Rational& value, const ExactBounds& limits) {
  if (limits.upper && value > *limits.upper) return value - *limits.upper;
  if (limits.lower && value < *limits.lower) return value - *limits.lower;
  return 0;
}

Rational excess_over_nearest_integer(const Rational& value) {
  const Rational raised = value + Rational(1, 2);
  mpz_class nearest;
  mpz_fdiv_q(nearest.get_mpz_t(), raised.get_num_mpz_t(), raised.get_den_mpz_t());
  return value - nearest;
}

// The members outside the heaviest window would have to be zero.
Rational excess_in_set(const SpecialOrderedSet& set, const ColVector<Rational>& point) {
  Rational total;
  Rational window;
  Rational heaviest;
  for (int last = 0; last < std::ssize(set.members); ++last) {
    total += abs(point[set.members[last].index]);
    window += abs(point[set.members[last].index]);
    if (last >= set.order) window -= abs(point[set.members[last - set.order].index]);
    heaviest = std::max(heaviest, window);
  }
  return total - heaviest;
}

}  // namespace

ExactJudgement judge_exactly(const Model& model, const ExactProblem& numbers,
                             const ExactLine<Col>& values) {
  using Kind = Requirement::Kind;
  ExactJudgement judgement{numbers.cost_offset, {}};
  const auto note = [&](Kind kind, int index, const Rational& excess) {
    if (excess != 0) judgement.violations.push_back({{kind, index}, excess});
  };

  ColVector<Rational> point(model.col_count());
  RowVector<Rational> activities(model.row_count());
  for (const auto& [col, value] : values) {
    point[col] = value;
    judgement.objective += numbers.cost[col] * value;
    for (const auto& [row, entry] : numbers.matrix[col]) activities[row] += entry * value;
  }
  RowVector<bool> is_off(model.row_count());
  for (const auto [row, col, trigger] : model.indicators) {
    is_off[row] = (2 * point[col] > 1) != trigger;
  }
  for (const Row row : model.rows()) {
    if (!is_off[row]) note(Kind::row, row, exact_excess(activities[row], numbers.row_bounds[row]));
  }
  for (const Col col : model.cols()) {
    const Rational& value = point[col];
    const Rational excess = exact_excess(value, numbers.col_bounds[col]);
    if (model.is_semicontinuous[col]) {
      note(Kind::semicontinuous, col, abs(value) < abs(excess) ? value : excess);
    } else {
      note(excess > 0 ? Kind::upper_bound : Kind::lower_bound, col, excess);
    }
    if (model.is_integer[col]) note(Kind::integer, col, excess_over_nearest_integer(value));
  }
  for (int set = 0; set < std::ssize(model.sets); ++set) {
    note(Kind::set, set, excess_in_set(model.sets[set], point));
  }
  return judgement;
}

}  // namespace lp_solve
