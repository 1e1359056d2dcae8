#include "lp/proof/exact_prover.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "lp/exact/exact_simplex.h"
#include "lp/exact/exact_vertex.h"
#include "lp/proof/magnified_lp.h"
#include "lp/proof/refined_vertex.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

// A vertex with a larger value or reduced cost is no help to doubles.
constexpr double largest_offset = 1e100;

RationalVector as_rationals(const VarVector<double>& direction) {
  std::vector<Rational> entries;
  entries.reserve(direction.size());
  for (const double entry : direction) entries.emplace_back(std::isfinite(entry) ? entry : 0);
  return {direction.size(), [&](int k) -> const Rational& { return entries[k]; }};
}

// Says whether the bounds keep the sum of the rates times the variables above zero.
bool stays_positive(const IntegralLp& lp, const RationalVector& rates) {
  Rational least;
  for (const Var var : lp.vars()) {
    if (rates.sign(var) == 0) continue;
    const std::optional<Rational>& bound = lp.bounds[var][Side::lower * rates.sign(var)];
    if (!bound) return false;
    if (sgn(*bound) != 0) least += *bound * rates.numerators[var];
  }
  return sgn(least) > 0;
}

bool is_improving_ray(const IntegralLp& lp, const RationalVector& ray) {
  Integer slope;
  for (const Var var : lp.vars()) {
    if (ray.sign(var) != 0 && lp.bounds[var][Side::upper * ray.sign(var)]) return false;
    add_product(slope, lp.costs.numerators[var], ray.numerators[var]);
  }
  return sgn(slope) < 0;
}

// Judges a claim at one basis.
class ExactJudge {
 public:
  explicit ExactJudge(ExactVertex& vertex) : vertex_(vertex), lp_(vertex.lp()) {}

  std::optional<ExactSolution> verdict(const LpClaim& claim) {
    if (claim.status == LpStatus::infeasible && !vertex_.is_feasible() &&
        !claim.direction.empty()) {
      if (auto proved = farkas_proof(as_rationals(claim.direction))) return proved;
    }
    reduced_costs_ = vertex_.reduced_costs_of(lp_.costs);
    if (!vertex_.is_feasible()) return std::nullopt;
    bool is_optimal = true;
    for (const Var var : lp_.vars()) is_optimal = is_optimal && !is_attractive(var);
    if (is_optimal) return vertex_.as_optimum(std::move(reduced_costs_));
    if (claim.status != LpStatus::unbounded || claim.direction.empty()) return std::nullopt;
    RationalVector ray = vertex_.complete(as_rationals(claim.direction));
    if (!is_improving_ray(lp_, ray)) return std::nullopt;
    return ExactSolution{
        .status = LpStatus::unbounded, .values = vertex_.values(), .ray = std::move(ray)};
  }

  // Call this after a verdict has failed.
  VarVector<VertexOffset> offsets() const {
    const RationalVector& values = vertex_.values();
    VarVector<VertexOffset> offsets(lp_.var_count());
    for (const Var var : lp_.vars()) {
      offsets[var] = {{}, reduced_costs_.rounded(var), is_attractive(var)};
      if (std::max(std::abs(values.rounded(var)), std::abs(offsets[var].reduced_cost)) >
          largest_offset)
        return {};
      for (const Side side : both_sides) {
        const std::optional<Rational>& bound = lp_.bounds[var][side];
        if (!bound) continue;
        offsets[var].steps[side] = 0 - nearest_double(values.scaled_excess(var, *bound),
                                                      values.denominator * bound->get_den());
      }
    }
    return offsets;
  }

 private:
  bool is_attractive(Var var) const {
    const int sign = reduced_costs_.sign(var);
    return sign != 0 && vertex_.can_move(var, Side::lower * sign);
  }

  std::optional<ExactSolution> farkas_proof(const RationalVector& weights) {
    RationalVector sum = vertex_.sum_of_rows(weights);
    if (!stays_positive(lp_, sum)) {
      sum.negate();
      if (!stays_positive(lp_, sum)) return std::nullopt;
    }
    return ExactSolution{.status = LpStatus::infeasible,
                         .statuses = vertex_.statuses(),
                         .reduced_costs = std::move(sum)};
  }

  ExactVertex& vertex_;
  const IntegralLp& lp_;
  RationalVector reduced_costs_;
};

}  // namespace

ExactSolution prove_exactly(const ExactProblem& problem, const Problem& rounded, LpClaim claim,
                            const StopCondition& stop, std::int64_t work_limit) {
  IntegralLp lp(problem);
  if (std::ranges::any_of(lp.bounds, is_crossed)) return {.status = LpStatus::infeasible};
  const UnscaledLp unscaled(rounded);
  VarVector<BasisStatus> statuses = complete_statuses(unscaled, claim.solution.basis);
  MagnifiedRounds rounds(unscaled, stop);
  Statistics spent{.work = 200 * (lp.nonzero_count + lp.var_count())};
  const auto work_left = [&] { return work_limit - spent.work - rounds.statistics().work; };

  std::optional<ExactSolution> answer;
  while (!answer) {
    ExactVertex vertex(lp, statuses, work_left(), stop);
    ExactJudge judge(vertex);
    answer = judge.verdict(claim);
    spent.work += vertex.work();
    if (vertex.must_stop()) {
      answer = {.status = stop.reached() ? LpStatus::stopped : LpStatus::failed};
    } else if (!answer) {
      statuses = vertex.statuses();
      if (!rounds.go_on(judge.offsets(), statuses, claim)) break;
    }
  }
  if (!answer) answer = solve_exactly(std::move(lp), statuses, work_left(), stop);
  answer->statistics += spent + rounds.statistics();
  return std::move(*answer);
}

}  // namespace lp_solve
