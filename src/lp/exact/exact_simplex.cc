#include "lp/exact/exact_simplex.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/exact/exact_vertex.h"

namespace lp_solve {
namespace {

constexpr int degenerate_steps_before_bland = 20;
constexpr int max_widenings = 50;

double size_of(const RationalVector& vector, Var var) { return std::abs(vector.rounded(var)); }

// How far each number of an LP may be from the one that was meant.
struct Uncertainties {
  Uncertainties() = default;
  explicit Uncertainties(const UnscaledLp& lp) {
    const auto of = [](double datum) {
      return std::isinf(datum) ? 0 : Enclosure(datum).uncertainty();
    };
    for (const Var var : lp.vars()) {
      costs.push_back(of(lp.cost(var)));
      bounds.push_back({of(lp.bounds(var).lower), of(lp.bounds(var).upper)});
      for (const auto [row, entry] : lp.column(var)) {
        if (const double doubt = of(entry); doubt > 0) entries.add_entry(row, doubt);
      }
      entries.finish_line();
    }
  }

  bool is_exact() const { return costs.empty(); }

  VarVector<double> costs;
  VarVector<BySide<double>> bounds;
  VarMatrix entries;
};

class ExactSimplex {
 public:
  ExactSimplex(IntegralLp lp, Uncertainties uncertainties, const VarVector<BasisStatus>& start,
               std::int64_t work_limit, const StopCondition& stop)
      : lp_(std::move(lp)),
        uncertainties_(std::move(uncertainties)),
        stop_(stop),
        vertex_(lp_, start, work_limit, stop) {}

  ExactSolution run() {
    std::optional<ExactSolution> answer;
    while (!answer && !vertex_.must_stop()) answer = iterate();
    if (!answer || vertex_.must_stop())
      answer = {.status = stop_.reached() ? LpStatus::stopped : LpStatus::failed};
    answer->statistics = {.pivots = pivots_, .work = vertex_.work() + 200 * lp_.nonzero_count};
    return std::move(*answer);
  }

 private:
  // The move of a nonbasic variable towards a side, with the rate of every variable.
  struct Edge {
    Var var;
    Side side;
    RationalVector rates;
  };
  // A bound that ends a move. The lengths of one edge all lack the same factor.
  struct Block {
    Rational length;
    Var var;
    Side side;
  };

  std::optional<ExactSolution> iterate() {
    price();
    std::optional<Edge> edge = choose_edge();
    if (vertex_.must_stop()) return std::nullopt;
    if (!edge) return is_feasible_ ? vertex_.as_optimum(reduced_costs_) : judge_infeasibility();

    const std::vector<Block> blocks = blocks_on(*edge);
    const auto first =
        std::ranges::find_if(blocks, [&](const Block& block) { return is_real(block, *edge); });
    if (first == blocks.end() && is_feasible_) {
      return ExactSolution{
          .status = LpStatus::unbounded, .values = vertex_.values(), .ray = std::move(edge->rates)};
    }
    take_step(*edge, first == blocks.end() ? blocks.front() : *first);
    if (first == blocks.end() || first == blocks.begin()) return std::nullopt;
    for (auto passed = blocks.begin(); passed != first; ++passed) {
      if (vertex_.broken_side(passed->var) == passed->side)
        lp_.bounds[passed->var][passed->side] = vertex_.values()[passed->var];
    }
    vertex_.compute_values();
    return std::nullopt;
  }

  // Computes the reduced costs, of the first phase if a bound is broken. Those of the broken
  // variables then leave out their own cost, so that all together are a sum of rows.
  void price() {
    is_feasible_ = vertex_.is_feasible();
    if (is_feasible_) {
      reduced_costs_ = vertex_.reduced_costs_of(lp_.costs);
    } else {
      RationalVector inward(lp_.var_count());
      for (const Var var : vertex_.basics()) {
        if (const std::optional<Side> broken = vertex_.broken_side(var))
          inward.numerators[var] = -sign_of(*broken);
      }
      reduced_costs_ = vertex_.sum_of_rows(inward);
    }
    dual_sizes_ = multiplier_sizes(reduced_costs_);
  }

  std::optional<Edge> choose_edge() {
    std::vector<Entry<Var>> candidates;
    for (const Var var : lp_.vars()) {
      const int sign = reduced_costs_.sign(var);
      if (sign != 0 && !vertex_.is_basic(var) && vertex_.can_move(var, Side::lower * sign))
        candidates.push_back({var, size_of(reduced_costs_, var)});
    }
    if (degenerate_steps_ < degenerate_steps_before_bland) {
      std::ranges::stable_sort(candidates, std::greater{}, &Entry<Var>::value);
    }
    for (const auto [var, size] : candidates) {
      Edge edge{var, Side::lower * reduced_costs_.sign(var), vertex_.edge_of(var)};
      if (edge.side == Side::lower) edge.rates.negate();
      // A doubtful gain is harmless in the second phase, unless nothing ends it.
      const auto ends_it = [&](const Block& block) { return is_real(block, edge); };
      if (uncertainties_.is_exact() || size >= noise_of_gain(edge) ||
          (is_feasible_ && std::ranges::any_of(blocks_on(edge), ends_it)))
        return edge;
      reduced_costs_.numerators[var] = 0;
    }
    return std::nullopt;
  }

  // Lists the bounds that the edge meets, nearest first. A variable that is beyond a bound stops
  // when it is back there.
  std::vector<Block> blocks_on(const Edge& edge) const {
    std::vector<Block> blocks;
    for (const Var var : lp_.vars()) {
      if (edge.rates.sign(var) == 0) continue;
      const Side heading = Side::upper * edge.rates.sign(var);
      const std::optional<Side> broken = vertex_.broken_side(var);
      const Side side = broken.value_or(heading);
      const std::optional<Rational>& bound = lp_.bounds[var][side];
      if (broken == heading || !bound) continue;
      blocks.push_back({Rational(abs(vertex_.values().scaled_excess(var, *bound)),
                                 abs(edge.rates.numerators[var]) * bound->get_den()),
                        var, side});
    }
    std::ranges::stable_sort(blocks,
                             [](const Block& a, const Block& b) { return a.length < b.length; });
    return blocks;
  }

  void take_step(const Edge& edge, const Block& block) {
    if (block.var == edge.var) {
      vertex_.flip(edge.var, edge.side);
    } else {
      vertex_.exchange(edge.var, block.var, block.side);
    }
    degenerate_steps_ = sgn(block.length) == 0 ? degenerate_steps_ + 1 : 0;
    ++pivots_;
  }

  // The functions from here on say what the rounding of long numbers can explain.

  double noise_of_gain(const Edge& edge) const {
    double noise = noise_along(edge, dual_sizes_);
    for (const Var var : lp_.vars())
      noise += is_feasible_ ? size_of(edge.rates, var) * uncertainties_.costs[var] : 0;
    return noise;
  }

  // Says whether the blocking variable moves by more than the noise.
  bool is_real(const Block& block, const Edge& edge) {
    if (block.var == edge.var || uncertainties_.entries.nonzero_count() == 0) return true;
    const RationalVector row =
        vertex_.sum_of_rows(RationalVector::unit(lp_.var_count(), block.var));
    return size_of(edge.rates, block.var) >= noise_along(edge, multiplier_sizes(row));
  }

  // At the end of the first phase, widens the bounds that take part if their uncertainty could
  // explain the infeasibility.
  std::optional<ExactSolution> judge_infeasibility() {
    const ExactSolution infeasible{.status = LpStatus::infeasible,
                                   .statuses = vertex_.statuses(),
                                   .reduced_costs = reduced_costs_};
    if (uncertainties_.is_exact()) return infeasible;
    VarVector<double> doubts(lp_.var_count());
    for (const Var var : lp_.vars()) {
      for (const auto [row, doubt] : uncertainties_.entries[var])
        doubts[lp_.logical(row)] += doubt * size_of(vertex_.values(), var);
    }
    Rational infeasibility;
    double noise = 0;
    for (const Var var : lp_.vars()) {
      const Side side = Side::lower * reduced_costs_.sign(var);
      const double weight = size_of(reduced_costs_, var);
      if (const std::optional<Rational>& bound = lp_.bounds[var][side];
          bound && vertex_.broken_side(var)) {
        infeasibility += abs(vertex_.values()[var] - *bound);
      }
      doubts[var] = weight == 0 ? 0 : doubts[var] + uncertainties_.bounds[var][side];
      noise += weight * doubts[var];
    }
    if (infeasibility > noise) return infeasible;
    if (++widenings_ > max_widenings || !std::isfinite(noise)) return ExactSolution();

    for (const Var var : lp_.vars()) {
      for (const Side side : both_sides) {
        if (std::optional<Rational>& bound = lp_.bounds[var][side])
          *bound += 2 * sign_of(side) * doubts[var];
      }
    }
    vertex_.compute_values();
    return std::nullopt;
  }

  RowVector<double> multiplier_sizes(const RationalVector& sum_of_rows) const {
    RowVector<double> sizes(uncertainties_.entries.nonzero_count() == 0 ? 0 : lp_.row_count());
    for (const Row row : sizes.indices()) sizes[row] = size_of(sum_of_rows, lp_.logical(row));
    return sizes;
  }

  // Returns how uncertain the long entries make the rate of a sum of rows along the edge.
  double noise_along(const Edge& edge, const RowVector<double>& multipliers) const {
    double noise = 0;
    for (const Var var : lp_.vars()) {
      if (edge.rates.sign(var) == 0 || uncertainties_.entries[var].empty()) continue;
      noise += size_of(edge.rates, var) * uncertainties_.entries[var].dot(multipliers);
    }
    return noise;
  }

  IntegralLp lp_;
  Uncertainties uncertainties_;
  StopCondition stop_;
  ExactVertex vertex_;
  RationalVector reduced_costs_;
  RowVector<double> dual_sizes_;
  bool is_feasible_ = false;
  int degenerate_steps_ = 0;  // in a row
  int widenings_ = 0;
  std::int64_t pivots_ = 0;
};

Enclosure enclosure_of(const Rational& number) {
  const double high = nearest_double(number);
  return Enclosure::exactly(high, std::isinf(high) ? 0 : nearest_double(number - high));
}

ProvedLp rounded_optimum(const UnscaledLp& lp, const ExactSolution& exact) {
  ProvedLp answer(LpStatus::optimal, lp);
  for (const Var var : lp.vars()) {
    answer.set_variable(lp, var, exact.statuses[var], enclosure_of(exact.values[var]),
                        exact.reduced_costs.rounded(var));
  }
  answer.objective = nearest_double(exact.objective);
  answer.bound = double_below(exact.objective);
  return std::isfinite(answer.objective) ? answer : ProvedLp(LpStatus::failed);
}

}  // namespace

ExactSolution solve_exactly(IntegralLp lp, const VarVector<BasisStatus>& start,
                            std::int64_t work_limit, const StopCondition& stop) {
  return ExactSimplex(std::move(lp), {}, start, work_limit, stop).run();
}

ProvedLp solve_exactly(const UnscaledLp& lp, const VarVector<BasisStatus>& start,
                       std::int64_t work_limit, const StopCondition& stop) {
  IntegralLp integral((ExactProblem(lp.problem())));
  for (ExactBounds& bounds : integral.bounds) {
    if (is_crossed(bounds)) std::swap(bounds.lower, bounds.upper);
  }
  const ExactSolution exact =
      ExactSimplex(std::move(integral), Uncertainties(lp), start, work_limit, stop).run();
  ProvedLp answer =
      exact.status == LpStatus::optimal ? rounded_optimum(lp, exact) : ProvedLp(exact.status);
  if (exact.status == LpStatus::unbounded) {
    for (const Var var : IndexRange<Var>(lp.problem().col_count())) {
      const double rate = exact.ray.rounded(var);
      answer.ray.push_back(lp.bounds(var).has(Side::upper * rate) ? 0 : rate);
    }
  }
  answer.statistics = exact.statistics;
  return answer;
}

}  // namespace lp_solve
