#include "mip/root/root_node.h"

#include <algorithm>
#include <utility>

#include "mip/cliques/extraction.h"
#include "mip/cliques/merging.h"
#include "mip/root/parity.h"

namespace lp_solve {
namespace {

constexpr std::int64_t merging_work_per_entry = 100;
// A longer cut seldom tightens a bound, and makes each change of one dearer.
constexpr int longest_propagated_cut = 50;

// Removing a share of the rows is worth this much beside the same share of the integer columns.
constexpr double worth_of_a_row = 0.5;

CutOptions cut_options_of(const Techniques& techniques) {
  CutOptions options;
  options.gomory = techniques.gomory_cuts;
  options.aggregation = techniques.aggregation_cuts;
  options.cut_sets = techniques.cut_set_cuts;
  options.zero_half = techniques.zero_half_cuts;
  options.cliques = techniques.clique_cuts;
  options.implied_bounds = techniques.implied_bound_cuts;
  options.mir = techniques.mir_cuts;
  options.knapsack_covers = techniques.knapsack_cuts;
  options.flow_covers = techniques.flow_cuts;
  return options;
}

}  // namespace

RootNode::RootNode(Subproblem& subproblem, const Options& options, const ObjectiveCutoff& cutoff,
                   const DebugSolution& debug_solution, const StopCondition& stop)
    : subproblem_(subproblem),
      formulation_(subproblem.formulation()),
      techniques_(options.search.techniques),
      seed_(options.seed),
      cutoff_(cutoff),
      debug_solution_(debug_solution),
      stop_(stop) {
  load_propagation();
}

void RootNode::load_propagation() {
  if (techniques_.propagation) {
    std::vector<Cut> cuts = this->cuts();
    std::erase_if(cuts, [](const Cut& cut) { return cut.size() > longest_propagated_cut; });
    subproblem_.propagator().load(cuts, has_cliques_ ? &implications_.cliques : nullptr);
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
  if (techniques_.probing) equivalences_ = probe(subproblem_, implications_, limits, stop_);
  if (has_cliques_ && !subproblem_.domain().has_failed() && !stop_.reached())
    merge_cliques_and_rows();
  debug_solution_.check_implications(implications_.cliques, implications_.variable_bounds);
}

void RootNode::apply_parity() {
  const ColumnBounds bounds = subproblem_.domain().global_bounds();
  const ParityDeductions found = deduce_by_parity(formulation_.within(bounds));
  subproblem_.count_work(found.work);
  for (const Bound bound : found.bounds) subproblem_.deduce(bound);
  if (!found.is_infeasible) return;
  if (debug_solution_.is_active()) debug_solution_.check_bound(infinity, "parity");
  subproblem_.propagator().domain().fail({});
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

LpStatus RootNode::solve_lp() {
  const LpStatus status = subproblem_.solve_and_tighten();
  if (proves_prunable(status)) {
    subproblem_.propagator().domain().fail({});
  } else if (status == LpStatus::optimal) {
    bound_ = std::max(bound_, subproblem_.lp().objective());
    if (techniques_.reduced_cost_fixing) reduced_costs_.record(subproblem_.lp(), formulation_);
  }
  return status;
}

double RootNode::bound() const {
  return subproblem_.domain().has_failed() || bound_ > cutoff_.value() ? infinity : bound_;
}

void RootNode::apply_cutoff() {
  if (bound() == infinity) return;
  for (const Bound bound : reduced_costs_.bounds_for(cutoff_.value())) subproblem_.deduce(bound);
  subproblem_.propagate();
}

CutOptions RootNode::cut_options() const {
  CutOptions options = cut_options_of(techniques_);
  options.seed = seed_;
  if (debug_solution_.is_active())
    options.on_cut = [this](const Cut& cut) { debug_solution_.check_cut(cut); };
  return options;
}

void RootNode::start_cuts(JobRunner run_jobs) {
  NodeLp& node_lp = subproblem_.node_lp();
  if (!cut_loop_) {
    cut_loop_.emplace(formulation_.problem, node_lp.lp(), node_lp.cut_rows(), cut_options(), stop_,
                      std::move(run_jobs));
  }
  cut_loop_->start_series();
}

CutRound RootNode::cut_round() {
  if (subproblem_.sync_lp_bounds()) {
    const LpStatus status = subproblem_.solve();
    if (status != LpStatus::optimal) return {status};
  }
  const ColumnBounds bounds = subproblem_.domain().global_bounds();
  const std::int64_t work_before = cut_loop_->work();
  const CutRound round =
      cut_loop_->round({formulation_.within(bounds), implications_}, {cutoff_.value()});
  subproblem_.count_work(cut_loop_->work() - work_before);
  return round;
}

void RootNode::finish_cuts() {
  if (subproblem_.solve() != LpStatus::optimal) return;
  const std::int64_t work_before = cut_loop_->work();
  cut_loop_->remove_weak_cuts(subproblem_.gap());
  subproblem_.count_work(cut_loop_->work() - work_before);
  subproblem_.node_lp().cut_rows().make_root();
  if (cut_count() > 0) load_propagation();
}

void RootNode::drop_cuts() {
  NodeLp& node_lp = subproblem_.node_lp();
  RowVector<bool> is_cut(formulation_.problem.row_count());
  is_cut.resize(node_lp.lp().row_count(), true);
  node_lp.cut_rows().exchange(node_lp.lp(), is_cut, {});
  node_lp.cut_rows().make_root();
  cut_loop_.reset();
}

int RootNode::cut_count() const {
  return static_cast<int>(subproblem_.node_lp().cut_rows().root().cuts.size());
}

std::vector<Cut> RootNode::cuts() const {
  std::vector<Cut> all;
  for (const LpCut& member : subproblem_.node_lp().cut_rows().root().cuts)
    all.push_back(*member.cut);
  return all;
}

double RootNode::growth_by_cuts() const {
  const CutRows& rows = subproblem_.node_lp().cut_rows();
  double entries = 0;
  for (int k = 0; k < rows.count(); ++k) entries += rows[k].size() + 1;
  return entries / (formulation_.size() + 1);
}

double RootNode::removable_share() const {
  const auto fixed = std::ranges::count_if(formulation_.integer_cols, [&](Col col) {
    return subproblem_.domain().is_fixed(col) && !formulation_.bounds.is_fixed(col);
  });
  return static_cast<double>(fixed + std::ssize(equivalences_)) /
             static_cast<double>(formulation_.integer_cols.size() + 1) +
         worth_of_a_row * merged_rows_.rows_saved() / (formulation_.problem.row_count() + 1);
}

Problem RootNode::tightened_problem(bool with_cuts) {
  // The bounds of continuous columns follow from the rows, and would only hinder presolve.
  Problem problem =
      restricted(formulation_.problem, discrete_bounds(formulation_, subproblem_.domain()));
  RowMatrix rows = formulation_.rows;
  for (const auto& [col, binary, if_zero, if_one] : equivalences_) {
    rows.add_entry(col, 1);
    rows.add_entry(binary, if_zero - if_one);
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
