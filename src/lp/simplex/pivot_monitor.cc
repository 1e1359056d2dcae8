#include "lp/simplex/pivot_monitor.h"

namespace lp_solve {
namespace {

constexpr int pivots_between_reports = 256;
constexpr int most_passes_between_questions = 60;  // to the watcher

// A solve may repair a singular basis this often, and once more for every so many pivots.
constexpr int free_repairs = 5;
constexpr int pivots_per_repair = 100;

}  // namespace

void PivotMonitor::set_observer(Observer* observer) {
  observer_ = observer;
  tracing_ = observer != nullptr && observer->wants_pivots();
}

void PivotMonitor::start_solve(std::int64_t pivot_limit, const Vertex& vertex) {
  solve_start_ = pivots_;
  pivot_limit_ = pivot_limit;
  repairs_before_solve_ = repairs_noted_ = vertex.tableau().repair_count();
  // Hard LPs take a few dozen pivots a variable.
  hopeless_pivots_ = 50'000 + std::int64_t{500} * vertex.lp().var_count();
}

void PivotMonitor::set_watcher(RunWatcher* watcher) {
  watcher_ = watcher;
  gives_way_ = false;
}

// If the optimal basis is too near to singular for doubles, each repair undoes the last pivots.
bool PivotMonitor::is_hopeless() const {
  return pivots_in_solve() >= hopeless_pivots_ ||
         repairs_noted_ - repairs_before_solve_ >
             free_repairs + pivots_in_solve() / pivots_per_repair;
}

std::optional<LpStatus> PivotMonitor::reason_to_end() const {
  if (pivots_in_solve() >= pivot_limit_ || gives_way_) return LpStatus::pivot_limit;
  if (is_hopeless()) return LpStatus::failed;
  if (must_stop()) return LpStatus::stopped;
  return std::nullopt;
}

void PivotMonitor::count_pivot(const Vertex& vertex, bool dual, Var entering, Var leaving,
                               double pivot) {
  ++pivots_;
  vertex_work_ = vertex.work();
  if (observer_ == nullptr) return;
  if (tracing_) {
    observer_->on_pivot({pivots_, dual, vertex.lp().variable_of(entering),
                         vertex.lp().variable_of(leaving), pivot});
  }
  if (pivots_in_solve() % pivots_between_reports == 0) report_progress();
}

void PivotMonitor::charge(std::int64_t pivots, std::int64_t work) {
  pivots_ += pivots;
  charged_work_ += work;
}

void PivotMonitor::report_progress(std::int64_t iterations, double error) const {
  if (observer_ == nullptr) return;
  observer_->on_progress({.pivots = pivots_, .iterations = iterations, .error = error});
}

void PivotMonitor::report_phase(std::string_view name, const StandardForm& lp) const {
  if (observer_ == nullptr) return;
  observer_->on_phase(
      {name, lp.row_count(), lp.structural_count, lp.matrix->nonzero_count() - lp.row_count()});
}

void PivotMonitor::note_factorization(const Vertex& vertex) {
  const bool is_new = factorizations_noted_ != vertex.tableau().factorization_count();
  if (watcher_ != nullptr && !gives_way_ && (is_new || vertex.work() > next_question_)) {
    gives_way_ = watcher_->should_give_way();
    next_question_ = vertex.work() + most_passes_between_questions * vertex.lp().work_per_pass();
  }
  if (!is_new) return;
  factorizations_noted_ = vertex.tableau().factorization_count();
  repairs_noted_ = vertex.tableau().repair_count();
  if (!tracing_) return;
  FactorizationEvent event = vertex.tableau().describe_factorization();
  event.pivots = pivots_;
  observer_->on_factorization(event);
}

}  // namespace lp_solve
