#include "lp/simplex/pivot_monitor.h"

namespace lp_solve {
namespace {

constexpr int pivots_between_reports = 256;

}  // namespace

void PivotMonitor::set_observer(Observer* observer) {
  observer_ = observer;
  tracing_ = observer != nullptr && observer->wants_pivots();
}

void PivotMonitor::start_solve(std::int64_t pivot_limit, const StandardForm& lp) {
  solve_start_ = pivots_;
  pivot_limit_ = pivot_limit;
  // Hard LPs take a few dozen pivots a variable. Far beyond that, round-off is leading in circles.
  hopeless_pivots_ = 50'000 + std::int64_t{500} * lp.var_count();
}

std::optional<LpStatus> PivotMonitor::reason_to_end() const {
  if (pivots_in_solve() >= pivot_limit_) return LpStatus::pivot_limit;
  if (forecast_ != nullptr && forecast_->looks_long()) return LpStatus::pivot_limit;
  if (pivots_in_solve() >= hopeless_pivots_) return LpStatus::failed;
  if (stop_.reached()) return LpStatus::stopped;
  return std::nullopt;
}

void PivotMonitor::count_pivot(const Vertex& vertex, bool dual, Var entering, Var leaving,
                               double pivot) {
  ++pivots_;
  if (observer_ == nullptr) return;
  if (tracing_) {
    observer_->on_pivot({pivots_, dual, vertex.lp().variable_of(entering),
                         vertex.lp().variable_of(leaving), pivot});
  }
  if (pivots_in_solve() % pivots_between_reports == 0) report_progress();
}

void PivotMonitor::report_progress() const {
  if (observer_ != nullptr) observer_->on_progress({.pivots = pivots_});
}

void PivotMonitor::note_factorization(const Vertex& vertex) {
  if (factorizations_noted_ == vertex.tableau().factorization_count()) return;
  factorizations_noted_ = vertex.tableau().factorization_count();
  if (forecast_ != nullptr) forecast_->renew(vertex, pivots_);
  if (!tracing_) return;
  FactorizationEvent event = vertex.tableau().describe_factorization();
  event.pivots = pivots_;
  observer_->on_factorization(event);
}

}  // namespace lp_solve
