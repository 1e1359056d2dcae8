#include "mip/root/parity.h"

#include <cmath>

#include "util/bit_set.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr double largest_parity_number = 1e7;  // so that sums of their products stay exact
constexpr std::int64_t max_parity_work = 20'000'000;

bool is_small_integer(double value) {
  return std::abs(value) <= largest_parity_number && distance_to_integer(value) == 0;
}

// Returns the equations whose numbers and columns are all integers. It returns none unless one has
// an even coefficient: modulo 2 they would keep all their columns, and seldom say more than they do
// to the LP.
std::vector<Row> parity_equations(const BoundedProblem& model) {
  std::vector<Row> equations;
  bool has_even_coefficient = false;
  for (const Row row : model.problem.rows()) {
    const double side = model.side(row, 1);
    bool is_integral = side == model.problem.row_lower[row] && is_small_integer(side);
    bool has_even = false;
    for (const auto [col, value] : model.rows[row]) {
      is_integral = is_integral && model.is_integer(col) && is_small_integer(value);
      if (!is_integral) break;
      has_even = has_even || !is_odd(value);
    }
    if (is_integral) equations.push_back(row);
    has_even_coefficient = has_even_coefficient || (is_integral && has_even);
  }
  return has_even_coefficient ? equations : std::vector<Row>();
}

// Returns an equation modulo 2: its odd columns, and one place past the last column if its side is
// odd.
BitSet odd_places_of(const BoundedProblem& model, Row row) {
  const int side_place = model.problem.col_count();
  BitSet places(side_place + 1);
  bool is_side_odd = is_odd(model.side(row, 1));
  for (const auto [col, value] : model.rows[row]) {
    if (!is_odd(value)) continue;
    if (!model.is_fixed(col)) {
      places.insert(col);
    } else if (is_odd(model.lower[col])) {
      is_side_odd = !is_side_odd;
    }
  }
  if (is_side_odd) places.insert(side_place);
  return places;
}

void require_parity(const BoundedProblem& model, Col col, bool must_be_odd,
                    std::vector<Bound>& bounds) {
  const auto is_wrong = [&](double bound) {
    return is_small_integer(bound) && is_odd(bound) != must_be_odd;
  };
  if (is_wrong(model.lower[col])) bounds.push_back(at_least(col, model.lower[col] + 1));
  if (is_wrong(model.upper[col])) bounds.push_back(at_most(col, model.upper[col] - 1));
}

}  // namespace

ParityDeductions deduce_by_parity(const BoundedProblem& model) {
  const int side_place = model.problem.col_count();
  const std::vector<Row> equations = parity_equations(model);
  ParityDeductions result{.work = model.rows.nonzero_count()};
  const std::int64_t words = side_place / 64 + 1;
  if (std::ssize(equations) * (words + std::ssize(equations)) > max_parity_work / 4) return result;

  std::vector<BitSet> system;
  system.reserve(equations.size());
  for (const Row row : equations) system.push_back(odd_places_of(model, row));
  for (const BitSet& pivot_row : system) {
    const int pivot = pivot_row.next(0);
    if (pivot == BitSet::none || result.work > max_parity_work) continue;
    for (BitSet& other : system) {
      if (&other == &pivot_row || !other.contains(pivot)) continue;
      other ^= pivot_row;
      result.work += words;
    }
    result.work += words + std::ssize(system);
  }

  for (const BitSet& places : system) {
    const int first = places.next(0);
    if (first == BitSet::none) continue;
    const int second = places.next(first + 1);
    if (first == side_place) {
      result.is_infeasible = true;
    } else if (second == BitSet::none || second == side_place) {
      require_parity(model, Col{first}, second == side_place, result.bounds);
    }
  }
  return result;
}

}  // namespace lp_solve
