#include "mip/root/root.h"

#include <algorithm>
#include <utility>

#include "mip/cliques/extraction.h"
#include "mip/cliques/merging.h"

namespace lp_solve {
namespace {

// Only a few nodes are visited to separate, so each stands for several when idle cuts age.
constexpr int ageing_per_visit = 5;
constexpr std::int64_t merging_work_per_entry = 100;
// A longer cut seldom tightens a bound, and makes each change of one dearer.
constexpr int longest_propagated_cut = 50;

CutOptions cut_options_of(const Techniques& techniques) {
  CutOptions options;
  options.gomory = techniques.gomory_cuts;
  options.aggregation = techniques.aggregation_cuts;
  options.zero_half = techniques.zero_half_cuts;
  options.cliques = techniques.clique_cuts;
  options.implied_bounds = techniques.implied_bound_cuts;
  options.mir = techniques.mir_cuts;
  options.knapsack_covers = techniques.knapsack_cuts;
  options.flow_covers = techniques.flow_cuts;
  return options;
}

}  // namespace

Root::Root(Subproblem& subproblem, const Techniques& techniques, const Goal& goal,
           const Watchdog& watchdog, const StopCondition& stop)
    : subproblem_(subproblem),
      formulation_(subproblem.formulation()),
      techniques_(techniques),
      goal_(goal),
      watchdog_(watchdog),
      stop_(stop) {
  load_propagation();
}

void Root::load_propagation() {
  if (techniques_.propagation) {
    std::vector<Cut> cuts = subproblem_.node_lp().cuts();
    std::erase_if(cuts, [](const Cut& cut) { return cut.size() > longest_propagated_cut; });
    subproblem_.propagator().load(cuts, has_cliques_ ? &implications_.cliques : nullptr);
  }
  if (!stop_.reached()) subproblem_.propagate();
}

void Root::find_implications(std::int64_t probing_work) {
  Box box = subproblem_.domain().global_box();
  has_cliques_ = techniques_.cliques;
  implications_.cliques = has_cliques_ ? extract_cliques(formulation_.within(box))
                                       : CliqueTable(formulation_.problem.col_count());
  if (stop_.reached()) return;
  implications_.variable_bounds = extract_variable_bounds(formulation_.within(box));
  subproblem_.count_work(30 * std::int64_t{formulation_.size()});
  if (stop_.reached()) return;
  load_propagation();
  if (techniques_.probing) equivalences_ = probe(subproblem_, implications_, probing_work, stop_);

  if (has_cliques_ && !subproblem_.domain().has_failed() && !stop_.reached()) {
    box = subproblem_.domain().global_box();
    MergedCliques merged = merge_cliques(implications_.cliques, formulation_.within(box),
                                         merging_work_per_entry * formulation_.size(), stop_);
    subproblem_.count_work(merged.work);
    implications_.cliques = std::move(merged.table);
    for (const Literal literal : merged.false_literals) {
      subproblem_.deduce(bound_of(negation(literal)));
    }
    subproblem_.propagate();
  }
  watchdog_.check_implications(implications_.cliques, implications_.variable_bounds);
}

LpStatus Root::solve_lp() {
  const LpStatus status = subproblem_.solve_and_tighten();
  if (status == LpStatus::infeasible || status == LpStatus::cut_off) {
    subproblem_.propagator().domain().fail({});
  } else if (status == LpStatus::optimal) {
    bound_ = std::max(bound_, subproblem_.lp().objective());
    if (techniques_.reduced_cost_fixing) prices_.record(subproblem_.lp(), formulation_);
  }
  return status;
}

double Root::bound() const {
  return subproblem_.domain().has_failed() || bound_ > goal_.cutoff() ? infinity : bound_;
}

void Root::apply_cutoff() {
  if (bound() == infinity) return;
  for (const Bound bound : prices_.bounds_for(goal_.cutoff())) subproblem_.deduce(bound);
  subproblem_.propagate();
}

void Root::start_cuts() {
  CutOptions options = cut_options_of(techniques_);
  if (watchdog_.is_awake()) options.on_cut = [this](const Cut& cut) { watchdog_.check_cut(cut); };
  if (!subproblem_.node_lp().has_cut_loop()) {
    subproblem_.node_lp().enable_cuts(std::move(options), stop_);
  }
  subproblem_.node_lp().cut_loop().start_series();
}

CutRound Root::run_round(CutEffort effort) {
  const Box box = subproblem_.domain().global_box();
  const CutSources sources{formulation_.within(box), implications_.cliques,
                           implications_.variable_bounds};
  NodeLp& node_lp = subproblem_.node_lp();
  if (subproblem_.follow_domain()) {
    const LpStatus status = subproblem_.solve();
    if (status != LpStatus::optimal) return {status};
  }
  return node_lp.cut_loop().round(node_lp.lp(), sources, effort, {goal_.cutoff()});
}

LpStatus Root::cut_at_node() {
  NodeLp& node_lp = subproblem_.node_lp();
  for (int k = 0; k < ageing_per_visit; ++k) node_lp.cut_loop().age_cuts(node_lp.lp());
  node_lp.cut_loop().remove_aged_cuts(node_lp.lp());
  node_lp.cut_loop().start_series();
  return run_round(CutEffort::node).status;
}

void Root::finish_cuts() {
  NodeLp& node_lp = subproblem_.node_lp();
  if (subproblem_.solve() != LpStatus::optimal) return;
  node_lp.cut_loop().remove_weak_cuts(node_lp.lp());
  if (node_lp.cut_count() > 0) load_propagation();
}

double Root::growth_by_cuts() const {
  const NodeLp& node_lp = subproblem_.node_lp();
  double entries = 0;
  for (int k = 0; k < node_lp.cut_count(); ++k) entries += node_lp.cut(k).size() + 1;
  return entries / (formulation_.size() + 1);
}

double Root::removable_share() const {
  const auto fixed = std::ranges::count_if(formulation_.integer_cols, [&](Col col) {
    return subproblem_.domain().is_fixed(col) && !formulation_.box.is_fixed(col);
  });
  return static_cast<double>(fixed + std::ssize(equivalences_)) /
         static_cast<double>(formulation_.integer_cols.size() + 1);
}

Problem Root::tightened_problem(bool with_cuts) {
  // The bounds of continuous columns follow from the rows, and would only hinder presolve.
  Problem problem =
      restricted(formulation_.problem, discrete_box(formulation_, subproblem_.domain()));
  RowMatrix rows = formulation_.rows;
  for (const auto& [col, binary, if_zero, if_one] : equivalences_) {
    rows.add_entry(col, 1);
    rows.add_entry(binary, if_zero - if_one);
    rows.finish_line();
    problem.add_row(if_zero, if_zero);
  }
  for (const Cut& cut : with_cuts ? subproblem_.node_lp().cuts() : std::vector<Cut>()) {
    rows.add_line(cut.entries);
    problem.add_row(-infinity, cut.upper);
  }
  problem.matrix = rows.transposed(problem.col_count());
  return problem;
}

}  // namespace lp_solve
