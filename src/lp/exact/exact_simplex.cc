#include "lp/exact/exact_simplex.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/exact/exact_vertex.h"

namespace lp_solve {
namespace {

constexpr int degenerate_steps_before_bland = 20;
constexpr int max_widenings = 50;

double size_of(const Rational& number) { return std::abs(number.get_d()); }

double uncertainty_of(double datum) {
  return std::isinf(datum) ? 0 : Enclosure(datum).uncertainty();
}

Enclosure enclosure_of(const Rational& number) {
  const double high = nearest_double(number);
  return Enclosure::exactly(high, std::isinf(high) ? 0 : nearest_double(number - high));
}

class ExactSimplex {
 public:
  ExactSimplex(const UnscaledLp& lp, const VarVector<BasisStatus>& start, std::int64_t work_limit,
               const StopCondition& stop)
      : lp_(lp), stop_(stop), vertex_(lp, start, work_limit, stop) {
    for (const Var var : lp.vars()) {
      costs_.push_back(rational_of(lp.cost(var)));
      for (const auto [row, entry] : lp.column(var)) {
        if (const double doubt = uncertainty_of(entry); doubt > 0)
          uncertainties_.add_entry(row, doubt);
      }
      uncertainties_.finish_line();
    }
  }

  ProvedLp run() {
    std::optional<ProvedLp> answer;
    while (!answer && !vertex_.must_stop()) answer = iterate();
    if (!answer) answer.emplace(stop_.reached() ? LpStatus::stopped : LpStatus::failed);
    answer->statistics = {.pivots = pivots_, .work = vertex_.work()};
    return std::move(*answer);
  }

 private:
  // The move of a nonbasic variable towards a side.
  struct Edge {
    Var var;
    Side side;
    RationalVector column;
  };
  // A bound that ends a move after this length.
  struct Block {
    Rational length;
    Var var;
    Side side;
    int position;  // -1 for the moving variable itself
  };

  std::optional<ProvedLp> iterate() {
    price();
    const std::optional<Edge> edge = choose_edge();
    if (!edge) return is_feasible_ ? optimum() : judge_infeasibility();

    std::vector<Block> blocks = blocks_on(*edge);
    const auto first =
        std::ranges::find_if(blocks, [&](const Block& block) { return is_real(block, *edge); });
    if (first == blocks.end() && is_feasible_) return unbounded(*edge);
    take_step(*edge, first == blocks.end() ? blocks.front() : *first);
    if (first == blocks.end()) return std::nullopt;
    for (auto passed = blocks.begin(); passed != first; ++passed) {
      const std::optional<Rational>& bound = vertex_.bound(passed->var, passed->side);
      if (bound && vertex_.broken_side(passed->var) == passed->side) {
        vertex_.widen(passed->var, passed->side, abs(vertex_.value(passed->var) - *bound));
      }
    }
    return std::nullopt;
  }

  // Computes the duals and the reduced costs, of the first phase if a bound is broken.
  void price() {
    RationalVector basic_costs;
    is_feasible_ = std::ranges::none_of(
        vertex_.basics(), [&](Var var) { return vertex_.broken_side(var).has_value(); });
    for (const Var var : vertex_.basics()) {
      const std::optional<Side> broken = vertex_.broken_side(var);
      basic_costs.push_back(is_feasible_ ? costs_[var] : Rational(broken ? sign_of(*broken) : 0));
    }
    duals_ = vertex_.duals_for(std::move(basic_costs));
    reduced_costs_.assign(lp_.var_count(), 0);
    for (const Var var : lp_.vars()) {
      if (vertex_.status(var) == BasisStatus::basic) continue;
      reduced_costs_[var] =
          vertex_.reduced_cost(var, is_feasible_ ? costs_[var] : Rational(0), duals_);
    }
  }

  std::optional<Edge> choose_edge() {
    std::vector<Entry<Var>> candidates;
    for (const Var var : lp_.vars()) {
      const int sign = sgn(reduced_costs_[var]);
      if (sign != 0 && vertex_.can_move(var, Side::lower * sign))
        candidates.push_back({var, size_of(reduced_costs_[var])});
    }
    if (degenerate_steps_ < degenerate_steps_before_bland) {
      std::ranges::stable_sort(candidates, std::greater{}, &Entry<Var>::value);
    }
    for (const auto [var, size] : candidates) {
      Edge edge{var, Side::lower * sgn(reduced_costs_[var]), vertex_.tableau_column(var)};
      double noise = weighted(row_uncertainties(edge), duals_);
      if (is_feasible_) {
        for_each_rate(
            edge, [&](Var moved, double rate) { noise += rate * uncertainty_of(lp_.cost(moved)); });
      }
      // A doubtful gain is harmless in the second phase, unless nothing ends it.
      const auto ends_it = [&](const Block& block) { return is_real(block, edge); };
      if (size >= noise || (is_feasible_ && std::ranges::any_of(blocks_on(edge), ends_it)))
        return edge;
      reduced_costs_[var] = 0;
    }
    return std::nullopt;
  }

  // Lists the bounds that the edge meets, nearest first. A variable that is beyond a bound stops
  // when it is back there.
  std::vector<Block> blocks_on(const Edge& edge) const {
    std::vector<Block> blocks;
    const auto consider = [&](Var var, Side heading, const Rational& rate, int position) {
      const std::optional<Side> broken = vertex_.broken_side(var);
      const Side side = broken.value_or(heading);
      const std::optional<Rational>& bound = vertex_.bound(var, side);
      if (broken != heading && bound)
        blocks.push_back({abs((*bound - vertex_.value(var)) / rate), var, side, position});
    };
    consider(edge.var, edge.side, 1, -1);
    for (int position = 0; const Rational& entry : edge.column) {
      if (sgn(entry) != 0)
        consider(vertex_.basics()[position], edge.side * -sgn(entry), entry, position);
      ++position;
    }
    std::ranges::sort(blocks, [](const Block& a, const Block& b) {
      return a.length != b.length ? a.length < b.length : a.var < b.var;
    });
    return blocks;
  }

  // Says whether the blocking variable moves by more than the rounding of long numbers explains.
  bool is_real(const Block& block, const Edge& edge) {
    if (block.position < 0 || uncertainties_.nonzero_count() == 0) return true;
    RationalVector unit(lp_.row_count());
    unit[block.position] = 1;
    return size_of(edge.column[block.position]) >=
           weighted(row_uncertainties(edge), vertex_.duals_for(std::move(unit)));
  }

  void take_step(const Edge& edge, const Block& block) {
    vertex_.move(edge.var, sign_of(edge.side) * block.length, edge.column);
    if (block.position < 0) {
      vertex_.rest_at(edge.var, edge.side);
    } else {
      vertex_.exchange(block.position, edge.var, block.side, edge.column);
    }
    degenerate_steps_ = sgn(block.length) == 0 ? degenerate_steps_ + 1 : 0;
    ++pivots_;
  }

  // At the end of the first phase, widens the bounds that take part if their uncertainty could
  // explain the infeasibility.
  std::optional<ProvedLp> judge_infeasibility() {
    VarVector<double> doubts(lp_.var_count());
    for (const Var var : lp_.vars()) {
      for (const auto [row, doubt] : uncertainties_[var])
        doubts[lp_.logical(row)] += doubt * size_of(vertex_.value(var));
    }
    Rational infeasibility;
    double noise = 0;
    for (const Var var : lp_.vars()) {
      const std::optional<Side> broken = vertex_.broken_side(var);
      const Side side = broken.value_or(Side::lower * sgn(reduced_costs_[var]));
      const double weight = broken ? 1 : size_of(reduced_costs_[var]);
      if (const std::optional<Rational>& bound = vertex_.bound(var, side); broken && bound) {
        infeasibility += abs(vertex_.value(var) - *bound);
      }
      doubts[var] = weight == 0 ? 0 : doubts[var] + uncertainty_of(lp_.bounds(var)[side]);
      noise += weight * doubts[var];
    }
    if (infeasibility > noise) return ProvedLp(LpStatus::infeasible);
    if (++widenings_ > max_widenings) return ProvedLp(LpStatus::failed);

    for (const Var var : lp_.vars()) {
      for (const Side side : both_sides) vertex_.widen(var, side, 2 * doubts[var]);
    }
    vertex_.compute_values();
    return std::nullopt;
  }

  // Calls `visit(var, rate)` with the size of each variable's move along the edge.
  template <class Visit>
  void for_each_rate(const Edge& edge, Visit visit) const {
    visit(edge.var, 1);
    for (std::size_t position = 0; position < edge.column.size(); ++position) {
      if (sgn(edge.column[position]) != 0)
        visit(vertex_.basics()[position], size_of(edge.column[position]));
    }
  }

  // Returns how uncertain the long entries make each row's rate along the edge.
  RowVector<double> row_uncertainties(const Edge& edge) const {
    RowVector<double> sums(lp_.row_count());
    for_each_rate(edge, [&](Var var, double rate) {
      for (const auto [row, doubt] : uncertainties_[var]) sums[row] += doubt * rate;
    });
    return sums;
  }

  static double weighted(const RowVector<double>& sizes, const RationalVector& weights) {
    double sum = 0;
    for (const Row row : sizes.indices())
      sum += sizes[row] == 0 ? 0 : sizes[row] * size_of(weights[row]);
    return sum;
  }

  ProvedLp optimum() const {
    ProvedLp answer(LpStatus::optimal, lp_);
    Rational objective = rational_of(lp_.problem().cost_offset);
    for (const Var var : lp_.vars()) {
      objective += costs_[var] * vertex_.value(var);
      answer.set_variable(lp_, var, vertex_.status(var), enclosure_of(vertex_.value(var)),
                          nearest_double(reduced_costs_[var]));
    }
    answer.objective = nearest_double(objective);
    if (!std::isfinite(answer.objective)) return ProvedLp(LpStatus::failed);
    answer.bound = answer.objective <= objective ? answer.objective
                                                 : std::nextafter(answer.objective, -infinity);
    return answer;
  }

  ProvedLp unbounded(const Edge& edge) const {
    ProvedLp answer(LpStatus::unbounded);
    answer.ray.resize(lp_.problem().col_count());
    const auto set_rate = [&](Var var, double rate) {
      if (lp_.is_structural(var) && !lp_.bounds(var).has(Side::upper * rate))
        answer.ray[UnscaledLp::col_of(var)] = rate;
    };
    set_rate(edge.var, sign_of(edge.side));
    for (std::size_t position = 0; position < edge.column.size(); ++position) {
      set_rate(vertex_.basics()[position],
               0 - sign_of(edge.side) * nearest_double(edge.column[position]));
    }
    return answer;
  }

  const UnscaledLp& lp_;
  StopCondition stop_;
  ExactVertex vertex_;
  VarVector<Rational> costs_;
  VarMatrix uncertainties_;  // of the long entries
  RationalVector duals_;
  VarVector<Rational> reduced_costs_;
  bool is_feasible_ = false;
  int degenerate_steps_ = 0;  // in a row
  int widenings_ = 0;
  std::int64_t pivots_ = 0;
};

}  // namespace

ProvedLp solve_exactly(const UnscaledLp& lp, const VarVector<BasisStatus>& start,
                       std::int64_t work_limit, const StopCondition& stop) {
  return ExactSimplex(lp, start, work_limit, stop).run();
}

}  // namespace lp_solve
