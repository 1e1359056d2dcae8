// The objective cutoff of an exact search. It leaves no gap: a solution improves if it beats the
// incumbent by any amount, and meets the user's limit.
#pragma once

#include <optional>

#include "exact/exact_grid.h"
#include "lp_solve/options.h"

namespace lp_solve {

class ExactCutoff {
 public:
  // The best solution must lie on the grid, if one is given.
  ExactCutoff(std::optional<ExactGrid> grid, const SearchOptions& options);

  // Also uses the grid of the presolved problem, which may show one where the given one does not.
  // The cutoff then holds only for that problem and for those that are presolved from it.
  void set_reduced_problem(const Problem& reduced);
  void set_best_objective(const Rational& objective);

  bool accepts(const Rational& objective) const;
  // Says whether a part of the tree with this bound holds no improving solution.
  bool excludes(const Rational& bound) const;
  // Returns a double that no improving solution exceeds. A bound in doubles can pass it only if the
  // objective moves in steps. Otherwise it takes an exact LP to prune a tie.
  double value() const;

 private:
  void update();

  bool uses_grids_;
  std::optional<ExactGrid> grid_;
  std::optional<ExactGrid> reduced_grid_;
  std::optional<Rational> limit_;
  std::optional<Rational> best_;
  std::optional<Rational> highest_;  // no improving solution has a higher objective
};

}  // namespace lp_solve
