#include "mip/node/node_separator.h"

#include <algorithm>
#include <utility>

#include "mip/cuts/cut_pool.h"

namespace lp_solve {
namespace {

// The share of the work for cuts that gain a whole level each time, and for those that gain
// nothing.
constexpr double full_cutting_share = 0.5;
constexpr double min_cutting_share = 0.005;
// A subtree must be this many levels deep, and up to twice that as the budget runs out.
constexpr double min_levels_to_cut = 2;
constexpr double min_kept_gain = 0.05;  // in levels
constexpr int idle_rounds_in_tree = 2;
constexpr double gain_unit = 1e-3;  // of a level, in the ledger

}  // namespace

void NodeSeparator::enable(const Implications& implications, const CutOptions& options,
                           bool is_eager, const StopCondition& stop) {
  implications_ = &implications;
  separators_.emplace(options, stop);
  is_eager_ = is_eager;
}

bool NodeSeparator::is_due(const Subproblem& subproblem, double gain_per_level) const {
  if (!separators_ || is_eager_) return is_eager_;
  const WorkCounters counters = subproblem.projected_counters();
  // A first guess of a tenth of a level soon fades.
  const double mean_gain = (gain_unit * static_cast<double>(counters.cut_gain) + 0.3) /
                           static_cast<double>(counters.cut_rounds + 3);
  const double share = min_cutting_share + full_cutting_share * mean_gain;
  const double used = static_cast<double>(counters.cut_work) /
                      (share * static_cast<double>(counters.node_work + 1));
  return used < 1 && subproblem.gap() > min_levels_to_cut * (1 + used) * gain_per_level;
}

LpStatus NodeSeparator::cut(Subproblem& subproblem, double gain_per_level) {
  const std::int64_t work_before = subproblem.work();
  const double objective_before = subproblem.lp().objective();
  NodeLp& node_lp = subproblem.node_lp();
  LpStatus status = LpStatus::optimal;
  double levels = 0;
  if (std::vector<Cut> chosen = choose_cuts(subproblem); !chosen.empty()) {
    node_lp.store_basis(basis_before_);
    CutRows& rows = node_lp.cut_rows();
    rows.exchange(node_lp.lp(), rows.age(node_lp.lp(), idle_rounds_in_tree), std::move(chosen));
    status = subproblem.solve_and_tighten();
    if (status == LpStatus::optimal) {
      levels = (subproblem.lp().objective() - objective_before) / gain_per_level;
    } else if (proves_prunable(status)) {
      levels = 1;
    }
    if (levels < min_kept_gain && status != LpStatus::stopped && !is_eager_) {
      subproblem.restore_basis(basis_before_);
      status = subproblem.solve_and_tighten();
    }
  }
  subproblem.add_counters(
      {.cut_work = subproblem.work() - work_before,
       .cut_rounds = 1,
       .cut_gain = static_cast<std::int64_t>(std::clamp(levels, 0.0, 1.0) / gain_unit)});
  return status;
}

// Among new cuts and those of the root that this LP has lost.
std::vector<Cut> NodeSeparator::choose_cuts(Subproblem& subproblem) {
  const ColumnBounds bounds = subproblem.domain().global_bounds();
  const BoundedProblem model = subproblem.formulation().within(bounds);
  const int nonzeros = model.rows.nonzero_count();
  const SeparationLimits limits{.work = 20'000 + std::int64_t{100} * nonzeros,
                                .cut_size = 60 + model.problem.col_count() / 20,
                                .path_rows = 6};
  NodeLp& node_lp = subproblem.node_lp();
  const std::int64_t work_before = separators_->work();
  CutPool pool;
  for (Cut& cut : separators_->separate({model, *implications_}, node_lp.lp(), node_lp.cut_rows(),
                                        subproblem.values(), limits)) {
    pool.add(std::move(cut));
  }
  for (const LpCut& known : node_lp.cut_rows().root().cuts) {
    if (known.cut->violation(subproblem.values()) > min_efficacy) pool.add(*known.cut);
    subproblem.count_work(2 * std::int64_t{known.cut->size()});
  }
  std::vector<Cut> chosen = pool.select(subproblem.values(), {50, 100 + nonzeros / 10});
  subproblem.count_work(separators_->work() - work_before + pool.work());
  return chosen;
}

}  // namespace lp_solve
