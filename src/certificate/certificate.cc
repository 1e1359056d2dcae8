#include "certificate/certificate.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "certificate/proof_search.h"
#include "certificate/proved_cuts.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

Rational bare_optimum(const ClaimToCertify& claim) {
  return claim.optimum->objective - claim.problem.cost_offset;
}

StatedProblem begin(const ClaimToCertify& claim, ViprWriter& writer) {
  if (claim.optimum == nullptr) return writer.begin(claim.model, claim.problem, nullptr);
  const ExactPoint bare{bare_optimum(claim), claim.optimum->values};
  return writer.begin(claim.model, claim.problem, &bare);
}

// Says whether it has derived an absurdity.
template <class Lines, class BoundsOf>
bool write_crossing(const Lines& lines, BoundsOf bounds_of, ViprWriter& writer) {
  return std::ranges::any_of(
      lines, [&](const ProvedBounds& bounds) { return crossing_of(bounds, writer).has_value(); },
      bounds_of);
}

ProvedProblem first_proved_problem(const ClaimToCertify& claim, ViprWriter& writer) {
  StatedProblem stated = begin(claim, writer);
  ProvedProblem problem{claim.model};
  for (const Col col : claim.model.cols()) {
    problem.col_bounds.push_back(
        problem.in_lowest_terms({{{col, 1}}, std::move(stated.col_bounds[col])}, writer).bounds);
  }
  RowVector<ExactLine<Col>> rows = claim.problem.matrix_by_row();
  for (const Row row : rows.indices()) {
    problem.rows.push_back(
        problem.in_lowest_terms({std::move(rows[row]), std::move(stated.row_bounds[row])}, writer));
  }
  return problem;
}

// An integral objective is assumed to beat the optimum by a step. Any other is at most the optimum,
// or the point does not matter.
void set_cutoff(const ClaimToCertify& claim, ProvedProblem& problem, ViprWriter& writer) {
  const ExactLine<Col> costs = nonzeros_of(claim.problem.cost);
  problem.objective = problem.in_lowest_terms({costs, {}}, writer);
  const ExactLine<Col>& terms = problem.objective.terms;
  problem.objective_unit = costs.front().value / terms.front().value;
  const Rational optimum = bare_optimum(claim) / problem.objective_unit;
  problem.optimum = optimum;
  if (problem.is_integral(terms)) {
    const Rational better = optimum - 1;
    problem.objective.bounds.upper = {
        better, writer.assume(Statement::bound(terms, Side::upper, better), 0)};
  } else {
    Premises premises;
    premises.add(writer.objective_at_most(bare_optimum(claim)), 1 / problem.objective_unit);
    problem.objective.bounds.upper = {
        optimum, writer.sum(Statement::bound(terms, Side::upper, optimum), premises)};
  }
}

// Ends the proof with the very claim, and free of the assumption that set_cutoff() may have made.
void conclude(const ProvedProblem& problem, const Conclusion& tree, ViprWriter& writer) {
  const std::optional<ProvedBound>& cutoff = problem.objective.bounds.upper;
  if (!cutoff || !cutoff->fact.rests_on(0)) return;
  const Statement claim = statement_of(false, problem);
  const Fact no_better =
      writer.assume(Statement::bound(problem.objective.terms, Side::lower, cutoff->value + 1), 0);
  Premises premises;
  premises.add(no_better, problem.objective_unit);
  writer.join(claim, {cutoff->fact, tree.fact}, {no_better, writer.sum(claim, premises)}, 0);
}

bool write_tree(const ClaimToCertify& claim, ViprWriter& writer, SearchLimits limits,
                const StopCondition& stop, Statistics& statistics) {
  if (claim.optimum != nullptr && nonzeros_of(claim.problem.cost).empty()) {
    begin(claim, writer);
    writer.sum(Statement::objective_bound(Side::lower, 0), {});
    return true;
  }
  ProvedProblem problem = first_proved_problem(claim, writer);
  if (write_crossing(problem.col_bounds, std::identity(), writer) ||
      write_crossing(problem.rows, &ProvedRow::bounds, writer))
    return true;
  if (claim.optimum != nullptr) set_cutoff(claim, problem, writer);
  statistics += add_proved_cuts(problem, writer, limits.after(statistics).work, stop);
  const std::optional<Conclusion> tree =
      search_for_proof(problem, writer, limits.after(statistics), stop, statistics);
  if (tree) conclude(problem, *tree, writer);
  return tree.has_value();
}

}  // namespace

void certify_lp(const ClaimToCertify& claim, const ExactSolution& lp, CertificateSink& sink) {
  ViprWriter writer(sink);
  const StatedProblem stated = begin(claim, writer);
  if (!write_crossing(stated.col_bounds, std::identity(), writer) &&
      !write_crossing(stated.row_bounds, std::identity(), writer)) {
    Premises premises;
    int var = 0;
    for (const ProvedBounds& bounds : stated.col_bounds)
      premises.add(bounds, lp.reduced_costs[var++]);
    for (const ProvedBounds& bounds : stated.row_bounds)
      premises.add(bounds, lp.reduced_costs[var++]);
    writer.sum(claim.optimum != nullptr
                   ? Statement::objective_bound(Side::lower, bare_optimum(claim))
                   : Statement::absurdity(),
               premises);
  }
  writer.finish();
}

bool certify_by_search(const ClaimToCertify& claim, CertificateSink& sink, SearchLimits limits,
                       const StopCondition& stop, Statistics& statistics) {
  ViprWriter writer(sink);
  const bool is_finished = write_tree(claim, writer, limits, stop, statistics);
  if (is_finished) writer.finish();
  return is_finished;
}

}  // namespace lp_solve
