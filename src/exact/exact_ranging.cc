#include "exact/exact_ranging.h"

#include <limits>
#include <utility>

#include "lp/exact/exact_vertex.h"

namespace lp_solve {
namespace {

// Narrows the steps to those for which room + step * rate stays at least zero. The fractions are
// reduced only at the end, by shifted().
void keep_room(ExactBounds& steps, const Integer& room, const Integer& rate) {
  const Side side = Side::lower * sgn(rate);
  narrow(steps, side, Rational(side == Side::lower ? Integer(-room) : room, abs(rate)));
}

// Returns origin + steps * numerator / denominator.
ExactBounds shifted(ExactBounds steps, const Integer& numerator, const Integer& denominator,
                    const Rational& origin) {
  for (const Side side : both_sides) {
    if (std::optional<Rational>& step = steps[side])
      step = origin + in_lowest_terms(step->get_num() * numerator, step->get_den() * denominator);
  }
  return steps;
}

class ExactRanger {
 public:
  ExactRanger(const ExactProblem& problem, const ExactSolution& optimum, const StopCondition& stop)
      : lp_(problem),
        vertex_(lp_, optimum.statuses, std::numeric_limits<std::int64_t>::max(), stop),
        reduced_costs_(optimum.reduced_costs) {}

  ExactRanging run() {
    ExactRanging ranging;
    for (const Var var : lp_.vars()) {
      if (var < lp_.structural_count) {
        add_column(var, ranging);
      } else {
        ranging.right_hand_sides.push_back(range_of_active_bound(var));
      }
      if (vertex_.must_stop()) return {};
    }
    return ranging;
  }

 private:
  bool is_fixed(Var var) const {
    return lp_.bounds[var].lower && lp_.bounds[var].lower == lp_.bounds[var].upper;
  }

  void add_column(Var var, ExactRanging& ranging) {
    const ExactBounds reach = range_of_active_bound(var);
    const Rational cost = lp_.costs[var];
    ExactBounds costs{cost, cost};
    std::optional<Rational> entering_value;
    if (vertex_.is_basic(var)) {
      costs = range_of_basic_cost(var);
    } else if (vertex_.statuses()[var] != BasisStatus::at_zero) {
      const bool presses = is_fixed(var) && reduced_costs_.sign(var) != 0;
      const bool may_rise =
          presses ? reduced_costs_.sign(var) > 0 : vertex_.statuses()[var] == BasisStatus::at_lower;
      const Side heading = may_rise ? Side::upper : Side::lower;
      costs[heading].reset();
      costs[opposite(heading)] = cost - reduced_costs_[var];
      ExactBounds limits = lp_.bounds[var];
      if (const std::optional<Rational>& end = reach[heading]) narrow(limits, heading, *end);
      if (vertex_.values().sign(var) == 0 && !is_fixed(var)) entering_value = limits[heading];
    }
    ranging.active_bounds.push_back(reach);
    ranging.costs.push_back(std::move(costs));
    ranging.entering_values.push_back(std::move(entering_value));
  }

  // Returns where a nonbasic variable can go before a basic one leaves its bounds.
  ExactBounds range_of_active_bound(Var var) {
    if (vertex_.is_basic(var) || vertex_.statuses()[var] == BasisStatus::at_zero) return {};
    const RationalVector& values = vertex_.values();
    const RationalVector rates = vertex_.edge_of(var);
    ExactBounds steps;
    for (const Var basic : vertex_.basics()) {
      for (const Side side : both_sides) {
        const std::optional<Rational>& bound = lp_.bounds[basic][side];
        if (!bound || rates.sign(basic) == 0) continue;
        keep_room(steps, abs(values.scaled_excess(basic, *bound)),
                  rates.numerators[basic] * bound->get_den() * (side == Side::lower ? 1 : -1));
      }
    }
    return shifted(std::move(steps), rates.denominator, values.denominator, values[var]);
  }

  // Returns where the cost of a basic column can go before a reduced cost changes its sign.
  ExactBounds range_of_basic_cost(Var var) {
    const RationalVector row = vertex_.sum_of_rows(RationalVector::unit(lp_.var_count(), var));
    ExactBounds steps;
    for (const Var other : lp_.vars()) {
      if (vertex_.is_basic(other) || row.sign(other) == 0) continue;
      const Integer& reduced_cost = reduced_costs_.numerators[other];
      if (vertex_.can_move(other, Side::upper))
        keep_room(steps, reduced_cost, -row.numerators[other]);
      if (vertex_.can_move(other, Side::lower))
        keep_room(steps, -reduced_cost, row.numerators[other]);
    }
    return shifted(std::move(steps), row.denominator, reduced_costs_.denominator, lp_.costs[var]);
  }

  IntegralLp lp_;
  ExactVertex vertex_;
  const RationalVector& reduced_costs_;
};

}  // namespace

ExactRanging compute_exact_ranging(const ExactProblem& problem, const ExactSolution& optimum,
                                   const StopCondition& stop) {
  return ExactRanger(problem, optimum, stop).run();
}

}  // namespace lp_solve
