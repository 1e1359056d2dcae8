#include "report/progress.h"

#include <algorithm>
#include <cmath>

#include "report/concat.h"
#include "report/outcome.h"
#include "report/output.h"

namespace lp_solve {
namespace {

constexpr int logged_digits = 10;
constexpr double round_off = 1e-11;  // beside the best objective, a smaller bound is shown as 0

constexpr double terminal_delay = 1;  // seconds

// Seconds between updates.
constexpr double terminal_period = 0.1;
constexpr double log_period = 2;
constexpr double detailed_log_period = 0.25;

std::string describe_size(int rows, int cols, int nonzeros) {
  return concat(counted(rows, "row"), ", ", counted(cols, "column"), ", ",
                counted(nonzeros, "nonzero"));
}

std::string describe_bounds(const Figure& best, const Figure& bound, int digits) {
  const double best_objective = best.nearest;
  double best_bound = bound.nearest;
  const auto spelt = [&](const Figure& figure, double number) {
    return figure.has_fraction() ? figure.exact : general_notation(number, digits);
  };
  std::string text;
  if (std::isfinite(best_objective) &&
      std::abs(best_bound) < round_off * std::abs(best_objective)) {
    best_bound = 0;
  }
  if (std::isfinite(best_objective)) text += ", best " + spelt(best, best_objective);
  if (std::isfinite(best_bound)) text += ", bound " + spelt(bound, best_bound);
  if (const double gap = relative_gap(best_objective, best_bound); std::isfinite(gap)) {
    text += concat(", gap ", general_notation(100 * gap, 3), "%");
  }
  return text;
}

// The smallest and largest of some magnitudes. Zeros and infinities do not count.
class MagnitudeRange {
 public:
  void include(double value) {
    if (value == 0 || std::isinf(value)) return;
    smallest_ = std::min(smallest_, std::abs(value));
    largest_ = std::max(largest_, std::abs(value));
  }
  std::string text() const { return largest_ == 0 ? "none" : concat(smallest_, " to ", largest_); }

 private:
  double smallest_ = infinity;
  double largest_ = 0;
};

std::string describe_magnitudes(const Model& model) {
  MagnitudeRange coefficients;
  MagnitudeRange costs;
  for (const Col col : model.cols()) {
    costs.include(model.cost[col]);
    for (const Entry<Row> entry : model.matrix[col]) coefficients.include(entry.value);
  }
  return concat("magnitudes: coefficients ", coefficients.text(), ", costs ", costs.text());
}

}  // namespace

std::string describe_progress(const ProgressEvent& event) {
  if (event.iterations > 0)
    return concat(counted(event.iterations, "iteration"), ", error ",
                  general_notation(event.error, 2),
                  describe_bounds(event.best_objective, event.best_bound, 7));
  const std::string effort =
      event.nodes == 0 ? counted(event.pivots, "pivot")
                       : concat(counted(event.nodes, "node"), " (", event.open_nodes, " open)");
  return effort + describe_bounds(event.best_objective, event.best_bound, 7);
}

std::string closing_line(const Result& result) {
  const Figures figures(result);
  const Figure best = result.has_solution() ? figures.objective() : infinity;
  return concat("lp_solve: stopped ", words_for(result.stop_reason).phrase,
                result.has_solution() ? "" : ", no solution",
                describe_bounds(best, figures.best_bound(), logged_digits));
}

void ProgressLine::on_progress(const ProgressEvent& event) {
  latest_ = event;
  if (stopwatch_.seconds() >= next_update_) show();
}

void ProgressLine::on_solution(const SolutionEvent& event) {
  latest_.best_objective = event.objective;
  show();
}

void ProgressLine::show() {
  const double now = stopwatch_.seconds();
  if (now < terminal_delay) return;
  next_update_ = now + terminal_period;
  log_.show_status(concat(fixed_notation(now, 1), "s  ", describe_progress(latest_)));
}

void SolveLog::note(std::string_view text, Verbosity kind) {
  if (!log_.shows(kind)) return;
  Output line;
  line << Right{fixed_notation(stopwatch_.seconds(), 2), 7} << "s  " << text;
  log_.write(line.pending());
}

void SolveLog::note_model(const Model& model, ThreadLimit threads) {
  if (!log_.shows(Verbosity::notes)) return;
  std::string text =
      concat(model.sense == Sense::maximize ? "model to maximize: " : "model to minimize: ",
             describe_size(model.row_count(), model.col_count(), model.matrix.nonzero_count()));
  const auto add_count = [&](auto count, std::string_view noun) {
    if (count > 0) text += ", " + counted(count, noun);
  };
  add_count(std::ranges::count(model.is_integer, 1), "integer");
  add_count(std::ranges::count(model.is_semicontinuous, 1), "semi-continuous column");
  add_count(model.sets.size(), "set");
  note(text);
  if (!log_.shows(Verbosity::detail)) return;
  note(describe_magnitudes(model));
  note("at most " + counted(threads.count(), "thread"));
}

void SolveLog::note_result(const Result& result) {
  std::string text(words_for(result.status).keyword);
  if (result.status == Status::optimal) {
    text += ", objective " + general_notation(result.objective, logged_digits);
  } else if (result.status == Status::suboptimal) {
    text += describe_bounds(result.objective, result.best_bound, logged_digits);
  }
  const Statistics& totals = result.statistics;
  text += ", after " + counted(totals.pivots, "pivot");
  if (totals.nodes > 0) text += " and " + counted(totals.nodes, "node");
  note(text);
  note(concat("counted work ", totals.work, ", greatest depth ", totals.max_depth),
       Verbosity::detail);
}

void SolveLog::on_phase(const PhaseEvent& event) {
  note(concat(event.name, ": ", describe_size(event.rows, event.cols, event.nonzeros)));
}

void SolveLog::on_factorization(const FactorizationEvent& event) {
  note(concat("factorization after ", counted(event.pivots, "pivot"), ": ",
              counted(event.factor_nonzeros, "nonzero")),
       Verbosity::everything);
}

void SolveLog::on_round(const RoundEvent& event) {
  if (!log_.shows(Verbosity::detail)) return;
  std::string text = "round of tasks with counted work";
  for (const std::int64_t work : event.task_work) text += concat(" ", work);
  note(text, Verbosity::detail);
}

void SolveLog::on_solution(const SolutionEvent& event) {
  note("improved solution: " + general_notation(event.objective, logged_digits));
}

void SolveLog::on_progress(const ProgressEvent& event) {
  if (!log_.shows(Verbosity::notes)) return;
  const double period = log_.shows(Verbosity::detail) ? detailed_log_period : log_period;
  const double now = stopwatch_.seconds();
  if (now < last_progress_ + period) return;
  last_progress_ = now;
  note(describe_progress(event));
}

}  // namespace lp_solve
