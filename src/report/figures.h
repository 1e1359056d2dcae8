// The numbers of a result as they are printed: each double, with its fraction if the solve was
// exact.
#pragma once

#include <stdexcept>
#include <utility>

#include "lp_solve/result.h"

namespace lp_solve {

struct Figure {
  // A double converts by itself, since most figures are no more than that.
  Figure(double number = 0) : nearest(number) {}  // NOLINT(*-explicit-*)
  Figure(double number, Fraction fraction) : nearest(number), exact(std::move(fraction)) {}

  // A fraction may be too large or too small for its double to tell these.
  bool has_fraction() const { return !exact.empty() && !exact.ends_with("inf"); }
  bool is_zero() const { return has_fraction() ? exact == "0" : nearest == 0; }
  bool is_negative() const { return has_fraction() ? exact.starts_with('-') : nearest < 0; }

  double nearest;
  Fraction exact;  // empty unless the solve was exact
};

struct FigureInterval {
  Figure from = -infinity;
  Figure till = infinity;
};

// The objective and the variables of a solution, which is all that an improved one has.
struct PointFigures {
  Figure objective() const { return {nearest_objective, exact != nullptr ? exact->objective : ""}; }
  Figure value(Col col) const { return {values[col], fraction_at(&ExactValues::values, col)}; }

  template <class Index, class Exact>
  Exact fraction_at(IndexedVector<Index, Exact> ExactValues::*field, Index index) const {
    if (exact == nullptr) return {};
    if (index >= (exact->*field).size()) throw std::logic_error("an exact value is missing");
    return (exact->*field)[index];
  }

  double nearest_objective;
  const ColVector<double>& values;
  const ExactValues* exact;  // null unless the solve was exact
};

// Each function needs the result to have that part.
class Figures : public PointFigures {
 public:
  explicit Figures(const Result& result)
      : PointFigures{result.objective, result.values, result.exact ? &*result.exact : nullptr},
        result_(result) {}

  Figure best_bound() const {
    return {result_.best_bound, exact != nullptr ? exact->best_bound : ""};
  }
  Figure later_objective(std::size_t k) const {
    return {result_.later_objectives[k], exact != nullptr ? exact->later_objectives.at(k) : ""};
  }
  Figure activity(Row row) const {
    return {result_.activities[row], fraction_at(&ExactValues::activities, row)};
  }
  Figure dual(Row row) const { return {result_.duals[row], fraction_at(&ExactValues::duals, row)}; }
  Figure dual(Col col) const {
    return {result_.reduced_costs[col], fraction_at(&ExactValues::reduced_costs, col)};
  }
  FigureInterval dual_limits(Row row) const {
    return limits(result_.ranging.right_hand_sides[row], &ExactValues::right_hand_sides, row);
  }
  FigureInterval dual_limits(Col col) const {
    return limits(result_.ranging.active_bounds[col], &ExactValues::active_bounds, col);
  }
  FigureInterval cost_limits(Col col) const {
    return limits(result_.ranging.costs[col], &ExactValues::costs, col);
  }
  Figure entering_value(Col col) const {
    return {result_.ranging.entering_values[col], fraction_at(&ExactValues::entering_values, col)};
  }

 private:
  template <class Index>
  FigureInterval limits(Interval nearest, IndexedVector<Index, ExactInterval> ExactValues::*field,
                        Index index) const {
    if (exact == nullptr) return {nearest.from, nearest.till};
    ExactInterval fractions = fraction_at(field, index);
    return {{nearest.from, std::move(fractions.from)}, {nearest.till, std::move(fractions.till)}};
  }

  const Result& result_;
};

}  // namespace lp_solve
