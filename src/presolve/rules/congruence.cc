// If all coefficients but one of an integer equation share a divisor d, the odd column's value is
// known modulo d, and it can be replaced by a column that counts its steps of d. That fixes a
// binary, and turns any doubleton into one that defines a column.
#include <cstdint>
#include <numeric>
#include <vector>

#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// The replacement multiplies the column's numbers by d. It is not made if one would pass this.
constexpr double largest_stepped_coefficient = 1e7;

std::int64_t modulo(std::int64_t value, std::int64_t modulus) {
  return (value % modulus + modulus) % modulus;
}

// Inverts a value that is coprime to the modulus, by the extended Euclidean algorithm.
std::int64_t modular_inverse(std::int64_t value, std::int64_t modulus) {
  std::int64_t remainder = modulo(value, modulus);
  std::int64_t previous_remainder = modulus;
  std::int64_t inverse = 1;
  std::int64_t previous_inverse = 0;
  while (remainder > 1) {
    const std::int64_t quotient = previous_remainder / remainder;
    previous_remainder = std::exchange(remainder, previous_remainder - quotient * remainder);
    previous_inverse = std::exchange(inverse, previous_inverse - quotient * inverse);
  }
  return modulo(inverse, modulus);
}

// Returns whether the column, with coefficient * col = level modulo the step, was replaced.
bool count_in_steps(Reducer& reducer, Entry<Col> entry, double level, std::int64_t step) {
  const WorkingProblem& problem = reducer.problem();
  const Col col = entry.index;
  const auto coefficient = static_cast<std::int64_t>(entry.value);
  const auto factor = static_cast<double>(step);
  if (problem.is_protected(col) || std::gcd(coefficient, step) != 1) return false;
  const auto can_scale = [&](double number) {
    return factor * std::abs(number) <= largest_stepped_coefficient &&
           problem.arithmetic().add_multiple(0, {factor}, number);
  };
  reducer.work().charge(problem[col].size());
  if (!can_scale(1) || !can_scale(problem.cost(col))) return false;
  for (const auto [row, value] : problem[col]) {
    if (!can_scale(value)) return false;
  }
  const std::int64_t residue = modulo(
      modulo(static_cast<std::int64_t>(level), step) * modular_inverse(coefficient, step), step);
  reducer.change_variable(col, factor, static_cast<double>(residue));
  return true;
}

// `later` is scratch space.
void reduce_equation_by_congruence(Reducer& reducer, Row row, std::vector<std::int64_t>& later) {
  const WorkingProblem& problem = reducer.problem();
  const LineView<Col> entries = problem[row];
  const double level = problem.bounds(row).lower;
  if (!is_exact_integer(level)) return;
  reducer.work().charge(entries.size());
  later.assign(entries.size() + 1, 0);  // the divisor of the coefficients from each place on
  for (int place = entries.size() - 1; place >= 0; --place) {
    if (!is_exact_integer(entries[place].value)) return;
    later[place] = std::gcd(later[place + 1], static_cast<std::int64_t>(entries[place].value));
  }
  std::int64_t earlier = 0;
  for (int place = 0; place < entries.size() && earlier != 1; ++place) {
    const std::int64_t step = std::gcd(earlier, later[place + 1]);
    if (step > 1 && count_in_steps(reducer, entries[place], level, step)) return;
    earlier = std::gcd(earlier, static_cast<std::int64_t>(entries[place].value));
  }
}

}  // namespace

void reduce_by_congruence(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  std::vector<std::int64_t> scratch;
  for_each_row(reducer, [&](Row row) {
    if (problem.is_equation(row) && problem.has_only_integers(row) && problem.magnitude(row) > 1) {
      reduce_equation_by_congruence(reducer, row, scratch);
    }
  });
}

}  // namespace lp_solve::presolving
