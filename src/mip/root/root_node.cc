#include "mip/root/root_node.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "mip/cliques/extraction.h"
#include "mip/cliques/merging.h"
#include "mip/root/enumeration.h"
#include "mip/root/parity.h"
#include "util/enclosure.h"

namespace lp_solve {
namespace {

constexpr std::int64_t merging_work_per_entry = 100;
// Longer cuts are not propagated. They seldom tighten a bound, and they make every bound change
// more expensive.
constexpr int longest_propagated_cut = 50;

CutOptions cut_options_of(const Techniques& techniques) {
  CutOptions options;
  options.gomory = techniques.gomory_cuts;
  options.aggregation = techniques.aggregation_cuts;
  options.cut_sets = techniques.cut_set_cuts;
  options.multi_commodity = techniques.multi_commodity_cuts;
  options.flow_paths = techniques.flow_path_cuts;
  options.zero_half = techniques.zero_half_cuts;
  options.cliques = techniques.clique_cuts;
  options.implied_bounds = techniques.implied_bound_cuts;
  options.mir = techniques.mir_cuts;
  options.knapsack_covers = techniques.knapsack_cuts;
  options.flow_covers = techniques.flow_cuts;
  return options;
}

}  // namespace

RootNode::RootNode(Subproblem& subproblem, const Options& options,
                   const DebugSolution& debug_solution, const StopCondition& stop,
                   JobRunner run_jobs)
    : subproblem_(subproblem),
      formulation_(subproblem.formulation()),
      techniques_(options.search.techniques),
      seed_(options.seed),
      debug_solution_(debug_solution),
      stop_(stop),
      run_jobs_(std::move(run_jobs)) {
  subproblem_.lp().set_threads(ThreadLimit::of(options));
  load_propagation();
}

void RootNode::load_propagation() {
  if (techniques_.propagation) {
    std::vector<Cut> cuts = this->cuts();
    std::erase_if(cuts, [](const Cut& cut) { return cut.size() > longest_propagated_cut; });
    subproblem_.load_propagation(cuts, has_cliques_ ? &implications_.cliques : nullptr);
  }
  if (!stop_.reached()) subproblem_.propagate();
}

void RootNode::find_implications(const ProbingLimits& limits) {
  if (techniques_.parity) apply_parity();
  const ColumnBounds bounds = subproblem_.domain().global_bounds();
  has_cliques_ = techniques_.cliques;
  implications_.cliques = has_cliques_ ? extract_cliques(formulation_.within(bounds))
                                       : CliqueTable(formulation_.problem.col_count());
  if (stop_.reached()) return;
  implications_.variable_bounds = extract_variable_bounds(formulation_.within(bounds));
  subproblem_.count_work(30 * std::int64_t{formulation_.size()});
  if (stop_.reached()) return;
  load_propagation();
  ProbingRecord record(subproblem_, limits, stop_);
  if (techniques_.probing && techniques_.enumeration) enumerate_rows(subproblem_, record);
  if (techniques_.probing) probe(subproblem_, implications_, record);
  equivalences_ = record.take_equivalences();
  if (has_cliques_ && !subproblem_.is_infeasible() && !stop_.reached()) merge_cliques_and_rows();
  debug_solution_.check_implications(implications_.cliques, implications_.variable_bounds);
}

void RootNode::apply_parity() {
  const ColumnBounds bounds = subproblem_.domain().global_bounds();
  const ParityDeductions found = deduce_by_parity(formulation_.within(bounds));
  subproblem_.count_work(found.work);
  for (const Bound bound : found.bounds) subproblem_.deduce(bound);
  if (!found.is_infeasible) return;
  if (debug_solution_.is_active()) debug_solution_.check_bound(infinity, "parity");
  subproblem_.declare_infeasible();
}

void RootNode::merge_cliques_and_rows() {
  const ColumnBounds bounds = subproblem_.domain().global_bounds();
  const std::int64_t work_limit = merging_work_per_entry * formulation_.size();
  MergedCliques merged =
      merge_cliques(implications_.cliques, formulation_.within(bounds), work_limit, stop_);
  implications_.cliques = std::move(merged.table);
  if (techniques_.row_merging) {
    merged_rows_ = merge_packing_rows(formulation_.within(bounds), implications_.cliques,
                                      3 * work_limit, stop_);
  }
  subproblem_.count_work(merged.work + merged_rows_.work);
  for (const Literal literal : merged.false_literals) {
    subproblem_.deduce(bound_of(negation(literal)));
  }
  subproblem_.propagate();
}

Symmetry RootNode::detect_symmetry(std::int64_t work_limit) {
  Symmetry symmetry = find_symmetry(formulation_.problem, formulation_.rows, work_limit, stop_);
  subproblem_.count_work(symmetry.work);
  return symmetry;
}

LpStatus RootNode::solve_lp(Observer* observer) {
  assert(subproblem_.level() == 0);
  subproblem_.set_lp_observer(observer);
  const LpStatus status = subproblem_.solve_and_tighten();
  subproblem_.set_lp_observer(nullptr);
  has_optimum_ = status == LpStatus::optimal;
  if (has_optimum_) {
    if (techniques_.reduced_cost_fixing) record_reduced_costs();
    subproblem_.store_basis(basis_);
  } else if (proves_prunable(status)) {
    subproblem_.declare_infeasible();
  }
  return status;
}

void RootNode::record_reduced_costs() {
  std::vector<NonbasicBound> nonbasics;
  for (const Col col : formulation_.integer_cols) {
    if (lp().lower(col) == lp().upper(col)) continue;
    if (const auto nonbasic = subproblem_.nonbasic_bound(col)) nonbasics.push_back(*nonbasic);
  }
  reduced_costs_.record(subproblem_.bound(), std::move(nonbasics));
}

void RootNode::fix_by_reduced_costs() {
  assert(subproblem_.level() == 0);
  const double cutoff = subproblem_.cutoff().value();
  for (const Bound bound : reduced_costs_.bounds_for(cutoff)) subproblem_.deduce(bound);
  subproblem_.propagate();
}

NodeSeparator RootNode::node_separator(Policy policy) const {
  const ColumnBounds bounds = subproblem_.domain().global_bounds();
  return {policy, {formulation_.within(bounds), implications_}, cut_options(), stop_};
}

CutOptions RootNode::cut_options() const {
  CutOptions options = cut_options_of(techniques_);
  options.seed = seed_;
  if (debug_solution_.is_active())
    options.on_cut = [this](const Cut& cut) { debug_solution_.check_cut(cut); };
  return options;
}

void RootNode::start_cuts() {
  assert(has_optimum_ && subproblem_.level() == 0);
  if (!cut_loop_) {
    cut_loop_.emplace(formulation_.problem, subproblem_.lp(), subproblem_.cut_rows(), cut_options(),
                      stop_, run_jobs_);
  }
  cut_loop_->start_series();
}

CutRound RootNode::cut_round(std::int64_t search_work) {
  if (subproblem_.sync_lp_bounds()) {
    const LpStatus status = subproblem_.solve();
    if (status != LpStatus::optimal) return {status};
  }
  const ColumnBounds bounds = subproblem_.domain().global_bounds();
  const std::int64_t work_before = cut_loop_->work();
  const CutRound round = cut_loop_->round({formulation_.within(bounds), implications_},
                                          {subproblem_.cutoff().value()}, search_work);
  subproblem_.count_work(cut_loop_->work() - work_before);
  return round;
}

void RootNode::finish_cuts() {
  if (subproblem_.solve() != LpStatus::optimal) return;
  const std::int64_t work_before = cut_loop_->work();
  cut_loop_->remove_weak_cuts(subproblem_.gap());
  subproblem_.count_work(cut_loop_->work() - work_before);
  subproblem_.cut_rows().make_root();
  if (cut_count() > 0) load_propagation();
}

void RootNode::drop_cuts() {
  RowVector<bool> is_cut(formulation_.problem.row_count());
  is_cut.resize(lp().row_count(), true);
  CutRows& rows = subproblem_.cut_rows();
  rows.exchange(subproblem_.lp(), is_cut, {});
  rows.make_root();
  cut_loop_.reset();
}

int RootNode::cut_count() const { return static_cast<int>(subproblem_.root_cuts().size()); }

std::vector<Cut> RootNode::cuts() const {
  std::vector<Cut> all;
  for (const LpCut& member : subproblem_.root_cuts()) all.push_back(*member.cut);
  return all;
}

double RootNode::growth_by_cuts() const {
  const CutRows& rows = subproblem_.cut_rows();
  double entries = 0;
  for (int k = 0; k < rows.count(); ++k) entries += rows[k].size() + 1;
  return entries / (formulation_.size() + 1);
}

RootReductions RootNode::reductions() const {
  const auto fixed = std::ranges::count_if(formulation_.integer_cols, [&](Col col) {
    return subproblem_.domain().is_fixed(col) && !formulation_.bounds.is_fixed(col);
  });
  return {.integer_cols = static_cast<int>(formulation_.integer_cols.size()),
          .fixed_integer_cols = static_cast<int>(fixed),
          .aggregated_cols = static_cast<int>(equivalences_.size()),
          .rows = formulation_.problem.row_count(),
          .rows_saved = merged_rows_.rows_saved()};
}

Problem RootNode::tightened_problem(bool with_cuts) {
  // Keep the new bounds of the discrete columns only. Those of the continuous columns follow from
  // the rows, and would only hinder presolve.
  Problem problem =
      restricted(formulation_.problem, discrete_bounds(formulation_, subproblem_.domain()));
  RowMatrix rows = formulation_.rows;
  for (const auto& [col, binary, if_zero, if_one] : equivalences_) {
    const std::optional<double> slope = (Enclosure(if_zero) - Enclosure(if_one)).as_datum();
    if (!slope && if_zero != 0 && if_one != 0) continue;
    rows.add_entry(col, 1);
    rows.add_entry(binary, slope.value_or(if_zero - if_one));
    rows.finish_line();
    problem.add_row(if_zero, if_zero);
  }
  std::vector<Cut> cuts = with_cuts ? this->cuts() : std::vector<Cut>();
  for (const auto& clique : merged_rows_.cliques) cuts.push_back(cut_of_clique(clique));
  for (const Row row : merged_rows_.replaced) {
    problem.row_lower[row] = -infinity;
    problem.row_upper[row] = infinity;
  }
  for (const Cut& cut : cuts) {
    rows.add_line(cut.entries);
    problem.add_row(-infinity, cut.upper);
  }
  problem.matrix = rows.transposed(problem.col_count());
  return problem;
}

}  // namespace lp_solve
