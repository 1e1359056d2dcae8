#include "certificate/leaf_prover.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "mip/node/exact_node.h"

namespace lp_solve {
namespace {

// The multipliers keep so many bits, beside the largest term of their sum. Fewer make a shorter
// proof.
constexpr std::array<int, 2> multiplier_bits = {16, 44};

}  // namespace

Statement statement_of(bool is_absurd, const ProvedProblem& problem) {
  if (is_absurd) return Statement::absurdity();
  return Statement::objective_bound(Side::lower,
                                    problem.optimum.value_or(0) * problem.objective_unit);
}

LeafProver::LeafProver(const ProvedProblem& problem, const ExactProblem& numbers,
                       const Subproblem& subproblem, DerivedBounds& bounds, ViprWriter& writer,
                       const StopCondition& stop)
    : problem_(problem),
      numbers_(numbers),
      subproblem_(subproblem),
      bounds_(bounds),
      writer_(writer),
      stop_(stop),
      row_sizes_(problem.rows.size(), 1),
      rates_(problem.col_bounds.size()) {
  for (const Row row : row_sizes_.indices()) {
    for (const auto [col, value] : subproblem.formulation().rows[row])
      row_sizes_[row] = std::max(row_sizes_[row], std::abs(value));
  }
}

std::optional<Conclusion> LeafProver::prove() {
  if (subproblem_.is_infeasible()) return prove_by(of_failed_row());
  if (std::optional<Conclusion> conclusion = prove_by_simplex()) return conclusion;
  return prove_by_exact_lp();
}

LeafProver::Multipliers LeafProver::of_failed_row() const {
  const Reason reason = subproblem_.domain().failure().reason;
  if (reason.kind != Reason::Kind::inequality) return {};
  const auto [row, sign] = subproblem_.propagator().rows().origin(Inequality{reason.index});
  return row == no_row ? Multipliers{.objective = 1} : Multipliers{.rows = {{row, -sign}}};
}

std::optional<Conclusion> LeafProver::prove_by_simplex() {
  const Simplex& lp = subproblem_.lp();
  const bool has_objective = subproblem_.claimed_status() != LpStatus::infeasible;
  std::vector<Entry<Row>> duals;
  if (has_objective) {
    for (const Row row : problem_.rows.indices()) duals.push_back({row, lp.dual(row)});
  } else {
    lp.infeasibility_proof(duals);
  }
  std::erase_if(duals, [&](Entry<Row> dual) {
    return !std::isnormal(dual.value) ||
           !problem_.rows[dual.index].bounds[Side::lower * dual.value];
  });
  for (const int bits : multiplier_bits) {
    if (auto conclusion = prove_by(rounded(duals, has_objective, bits))) return conclusion;
  }
  return std::nullopt;
}

LeafProver::Multipliers LeafProver::rounded(const std::vector<Entry<Row>>& duals,
                                            bool has_objective, int bits) const {
  double largest_term = 0;
  double largest_size = 0;
  for (const auto [row, dual] : duals) {
    largest_term = std::max(largest_term, std::abs(dual) * row_sizes_[row]);
    largest_size = std::max(largest_size, row_sizes_[row]);
  }
  const double ratio = largest_size / largest_term;
  const int exponent = std::isnormal(ratio) ? std::max(0, bits + std::ilogb(ratio)) : 0;
  Multipliers multipliers{.objective = has_objective ? Integer(Integer(1) << exponent) : 0};
  for (const auto [row, dual] : duals) {
    const double scaled = std::rint(std::ldexp(dual, exponent));
    if (std::isnormal(scaled)) multipliers.rows.push_back({row, scaled});
  }
  return multipliers;
}

std::optional<Conclusion> LeafProver::prove_by_exact_lp() {
  const ExactSolution lp = ExactNode(numbers_, subproblem_, stop_).solution;
  work_ += lp.statistics.work;
  if (lp.reduced_costs.numerators.empty()) return std::nullopt;
  Multipliers multipliers;
  if (lp.status == LpStatus::optimal) multipliers.objective = lp.reduced_costs.denominator;
  for (const Row row : problem_.rows.indices()) {
    const Integer& dual = lp.reduced_costs.numerators[rates_.size() + row];
    if (sgn(dual) != 0) multipliers.rows.push_back({row, dual});
  }
  return prove_by(multipliers);
}

std::optional<Conclusion> LeafProver::prove_by(const Multipliers& multipliers) {
  Rational least;
  for (const auto& [row, weight] : multipliers.rows) {
    const std::optional<ProvedBound>& side = problem_.rows[row].bounds[Side::lower * sgn(weight)];
    if (!side) return std::nullopt;
    if (sgn(side->value) != 0) least += weight * side->value;
  }
  std::vector<UsedBound> used = bounds_for(multipliers);
  for (const UsedBound& bound : used) {
    const std::optional<ProvedBound>& own = own_bound(bound);
    if (bound.place >= 0) {
      least += bound.weight * bounds_.value_at(bound.place);
    } else if (!own) {
      return std::nullopt;
    } else if (sgn(own->value) != 0) {
      least += bound.weight * own->value;
    }
  }

  const std::optional<ProvedBound>& cutoff = problem_.objective.bounds.upper;
  const Rational slack = cutoff ? least - multipliers.objective * cutoff->value : least;
  const bool is_tie = sgn(slack) == 0 && sgn(multipliers.objective) > 0 && cutoff &&
                      cutoff->value == problem_.optimum;
  if (sgn(slack) <= 0 && !is_tie) return std::nullopt;
  prefer_own_bounds(used, slack);
  return write(multipliers, used, !is_tie);
}

std::vector<LeafProver::UsedBound> LeafProver::bounds_for(const Multipliers& multipliers) {
  for (const auto& [col, cost] : problem_.objective.terms)
    add_product(rates_[col], multipliers.objective, cost.get_num());
  for (const auto& [row, weight] : multipliers.rows) {
    for (const auto& [col, value] : problem_.rows[row].terms)
      subtract_product(rates_[col], weight.get_num(), value.get_num());
    work_ += 200 + 20 * std::ssize(problem_.rows[row].terms);
  }
  std::vector<UsedBound> used;
  for (const Col col : rates_.indices()) {
    if (sgn(rates_[col]) == 0) continue;
    used.push_back({col, rates_[col], bounds_.place_of(col, Side::lower * sgn(rates_[col]))});
    rates_[col] = 0;
  }
  work_ += 400 * std::ssize(used);
  return used;
}

// Spends the slack on going back to the problem's own bounds, the cheapest first. They need no
// derivation, and a leaf that does without a decision spares the search its other side.
void LeafProver::prefer_own_bounds(std::vector<UsedBound>& used, Rational slack) const {
  std::vector<std::pair<Rational, UsedBound*>> losses;
  for (UsedBound& bound : used) {
    const std::optional<ProvedBound>& own = own_bound(bound);
    if (bound.place < 0 || !own) continue;
    Rational loss = bound.weight * (bounds_.value_at(bound.place) - own->value);
    if (loss < slack) losses.emplace_back(std::move(loss), &bound);
  }
  std::ranges::stable_sort(losses, [](const auto& a, const auto& b) { return a.first < b.first; });
  for (const auto& [loss, bound] : losses) {
    if (loss >= slack) return;
    slack -= loss;
    bound->place = -1;
  }
}

// An absurdity takes the cutoff off the sum. A tie is scaled to the stated objective instead.
std::optional<Conclusion> LeafProver::write(const Multipliers& multipliers,
                                            const std::vector<UsedBound>& used, bool is_absurd) {
  const Rational scale = is_absurd ? 1 : Rational(problem_.objective_unit / multipliers.objective);
  Premises premises;
  for (const auto& [row, weight] : multipliers.rows)
    premises.add(problem_.rows[row].bounds, weight * scale);
  for (const auto& [col, weight, place] : used) {
    if (place < 0) {
      premises.add(problem_.col_bounds[col], weight * scale);
    } else if (const std::optional<Fact> fact = bounds_.fact_at(place)) {
      premises.add(*fact, weight * scale);
    } else {
      return std::nullopt;
    }
  }
  if (is_absurd && !problem_.objective.terms.empty())
    premises.add(problem_.objective.bounds, -multipliers.objective);
  return Conclusion{writer_.sum(statement_of(is_absurd, problem_), premises), is_absurd};
}

}  // namespace lp_solve
