#include "lp/proof/basis_system.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "util/random.h"

namespace lp_solve {
namespace {

constexpr double settled_residual = refined_noise / 256;
constexpr int max_refinement_steps = 12;

// An unknown that ends this far below the largest step of a round is what is left of a zero. If it
// was not zero after all, the next round, whose steps are smaller, brings it back.
constexpr double dust_beside_step = 0x1p-26;

template <class From, class Solve>
void solve_dense(std::vector<double>& vector, Solve solve) {
  SparseVector<From> sparse(static_cast<int>(vector.size()));
  for (const From index : IndexRange<From>(sparse.dimension())) {
    if (vector[index] != 0) sparse.set(index, std::exchange(vector[index], 0));
  }
  const auto solved = solve(std::move(sparse));
  for (const auto index : solved.pattern()) vector[index] = solved[index];
}

}  // namespace

BasisSystem::BasisSystem(const UnscaledLp& lp, const std::vector<Var>& basics,
                         const ScaleFactors& factors, const StopCondition& stop)
    : lp_(lp),
      basics_(basics),
      stop_(stop),
      row_factors_(factors.rows.begin(), factors.rows.end()) {
  assert(std::ssize(basics) == lp.row_count());
  const bool is_scaled = !row_factors_.empty();
  row_factors_.resize(basics.size(), 1);
  position_factors_.resize(basics.size(), 1);
  std::size_t count = 0;
  for (const Var var : basics) count += lp.column(var).size();
  entries_.reserve(count);
  for (int position = 0; const Var var : basics) {
    for (const auto [row, value] : lp.column(var))
      entries_.push_back({row, position, Enclosure(value)});
    if (is_scaled) {
      position_factors_[position] = lp.is_structural(var) ? factors.cols[UnscaledLp::col_of(var)]
                                                          : 1 / factors.rows[lp.row_of(var)];
    }
    ++position;
  }
  work_ += 10 * std::ssize(entries_);
}

// Factorizes on the first call.
bool BasisSystem::is_invertible() {
  if (is_invertible_) return *is_invertible_;
  std::vector<double> scaled;
  scaled.reserve(entries_.size());
  for (const auto& [row, position, value] : entries_) {
    scaled.push_back(value.nearest() * row_factors_[row] * position_factors_[position]);
  }
  std::vector<SparseLine<Row>> columns;
  columns.reserve(basics_.size());
  for (const double* values = scaled.data(); const Var var : basics_) {
    const SparseLine<Row> column = lp_.column(var);
    columns.emplace_back(column.indices(), values, column.size());
    values += column.size();
  }
  factor_.admit_tiny_pivots();  // the residuals show whether they were real
  return is_invertible_.emplace(factor_.factorize(columns, stop_).empty());
}

std::optional<RefinedSolution> BasisSystem::solve(System system,
                                                  std::vector<Residual> right_hand_side,
                                                  std::vector<double> guess) {
  if (!std::ranges::all_of(guess, [](double value) { return std::isfinite(value); })) guess.clear();
  guess.resize(basics_.size());
  std::optional<RefinedSolution> solution =
      refine(system, right_hand_side, guess, Dust::beside_all);
  if (solution || !is_invertible()) return solution;
  return refine(system, std::move(right_hand_side), std::move(guess), Dust::beside_own);
}

std::optional<RefinedSolution> BasisSystem::refine(System system,
                                                   std::vector<Residual> right_hand_side,
                                                   std::vector<double> steps, Dust measure) {
  RefinedSolution solution{std::vector<Enclosure>(basics_.size()), std::move(right_hand_side)};
  for (int round = 0; round < max_refinement_steps; ++round) {
    apply(system, steps, solution);
    bool is_settled = true;
    for (int k = 0; const Residual& residual : solution.residuals) {
      const double left = residual.value.nearest();
      if (!std::isfinite(residual.magnitude)) return std::nullopt;
      const bool holds = std::abs(left) <= settled_residual * residual.magnitude;
      steps[k++] = holds ? 0 : left;
      is_settled = is_settled && holds;
    }
    if (is_settled) return solution;
    if (!is_invertible()) break;

    const double largest_step = solve_roughly(system, steps);
    const std::vector<double>& units = unit_of_unknowns(system);
    for (std::size_t k = 0; k < steps.size(); ++k) {
      const double unknown = solution.unknowns[k].nearest();
      const double step =
          measure == Dust::beside_all ? largest_step * units[k] : std::abs(steps[k]);
      if (steps[k] != 0 && std::abs(unknown + steps[k]) <= dust_beside_step * step)
        steps[k] = -unknown;
    }
  }
  return std::nullopt;
}

// Adds the steps to the unknowns, and takes their terms off the residuals.
void BasisSystem::apply(System system, const std::vector<double>& steps,
                        RefinedSolution& solution) {
  const bool is_primal = system == System::primal;
  for (const auto& [row, position, value] : entries_) {
    const double step = steps[is_primal ? position : row];
    if (step != 0) solution.residuals[is_primal ? row : position].add(value.times_exactly(-step));
  }
  for (std::size_t k = 0; k < steps.size(); ++k) {
    if (steps[k] != 0) solution.unknowns[k] += Enclosure::exactly(steps[k]);
  }
  work_ += 10 * (std::ssize(entries_) + std::ssize(steps));
}

// Replaces a right-hand side by its solution, in doubles. Returns the largest scaled unknown.
double BasisSystem::solve_roughly(System system, std::vector<double>& vector) {
  const std::vector<double>& units = unit_of_unknowns(system);
  const std::vector<double>& factors = system == System::primal ? row_factors_ : position_factors_;

  // The factors drop tiny entries, so the vector is brought to a size of 1 first.
  double size = 0;
  for (std::size_t k = 0; k < vector.size(); ++k)
    size = std::max(size, std::abs(vector[k] *= factors[k]));
  if (size == 0) return 0;
  for (double& entry : vector) entry /= size;
  if (system == System::primal) {
    solve_dense<Row>(vector,
                     [&](SparseVector<Row>&& rhs) { return factor_.ftran(std::move(rhs)); });
  } else {
    solve_dense<Position>(
        vector, [&](SparseVector<Position>&& rhs) { return factor_.btran(std::move(rhs)); });
  }
  double largest = 0;
  for (std::size_t k = 0; k < vector.size(); ++k) {
    largest = std::max(largest, std::abs(vector[k] *= size));
    vector[k] *= units[k];
  }
  work_ += 10 * std::ssize(vector);
  return largest;
}

std::vector<double> BasisSystem::sample_noise(System system, const RefinedSolution& solution,
                                              std::uint64_t seed) {
  std::vector<double> sample(basics_.size());
  if (!is_invertible()) return sample;
  Random random(seed);
  for (std::size_t k = 0; k < sample.size(); ++k) {
    sample[k] = solution.residuals[k].noise() * random.real(0.5, 1) * (random.chance(0.5) ? 1 : -1);
  }
  solve_roughly(system, sample);
  return sample;
}

}  // namespace lp_solve
