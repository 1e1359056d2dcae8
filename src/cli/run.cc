#include "cli/run.h"

#include <algorithm>
#include <cmath>
#include <ctime>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cli/certificates.h"
#include "cli/exit_status.h"
#include "cli/farewell.h"
#include "cli/given_values.h"
#include "cli/heap.h"
#include "cli/kept_rows.h"
#include "cli/load_model.h"
#include "cli/parameters.h"
#include "cli/result_printer.h"
#include "cli/signals.h"
#include "cli/usage_error.h"
#include "formats/companions/companions.h"
#include "formats/staged_file.h"
#include "lp_solve/explain.h"
#include "model/check.h"
#include "report/concat.h"
#include "report/exact_lines.h"
#include "report/improvements.h"
#include "report/observer_list.h"
#include "report/progress.h"
#include "report/stopwatch.h"
#include "report/traces.h"
#include "verify/solution_check.h"
#include "verify/verify.h"

namespace lp_solve {
namespace {

double cpu_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

// What -n prints: the last of the solutions that are as good as the first.
Result last_optimum(Result result) {
  const auto is_worse = [&](const Result& next) {
    const double gap = promised_gap * std::max(1.0, std::abs(result.objective));
    return std::abs(next.objective - result.objective) > gap ||
           next.later_objectives != result.later_objectives;
  };
  std::vector<Result> optima = std::exchange(result.next_best, {});
  std::erase_if(optima, is_worse);
  if (optima.empty()) return result;
  Result& last = optima.back();
  last.status = result.status;
  last.stop_reason = result.stop_reason;
  last.statistics = result.statistics;
  last.scale_factors = std::move(result.scale_factors);
  return std::move(last);
}

// The closing line of a relaxation speaks of the total violation.
Result outcome_of(const LeastViolation& least) {
  Result outcome;
  outcome.status = least.result.status;
  outcome.stop_reason = least.result.stop_reason;
  outcome.objective = least.total;
  outcome.best_bound = least.total_bound;
  return outcome;
}

class Run {
 public:
  Run(const Settings& settings, const SolveFunction& solve, Output& out, Log& log)
      : settings_(settings),
        solve_(solve),
        out_(out),
        log_(log),
        loaded_(load_model(settings, log)),
        printer_(settings, loaded_, out, log) {}

  int execute();

 private:
  enum class Stage { before_solve, after_solve };

  double seconds_left() const;
  Options stoppable(Options options) const;
  ImmediateStop stop_at_once() const;
  std::vector<Entry<Col>> read_values(const std::string& path) const;
  int check_solution();
  int check_solution_exactly();
  void expect_some_value(std::size_t count) const;
  int end_check(const Figure& objective, const std::vector<ViolationFigure>& violations);
  int verify_proof();
  int solve_and_print();
  Options solver_options();
  Result solve_observed();
  void write_models(Stage stage);
  std::string text_to_write(OutputFormat format, const std::string& path) const;
  void write_basis(const Result& result);
  void write_certificate(const Result& result);
  void log_time(std::string_view task);
  void log_stop(const Result& result);

  const Settings& settings_;
  const SolveFunction& solve_;
  Output& out_;
  Log& log_;
  const Stopwatch stopwatch_;
  double cpu_seconds_logged_ = 0;
  const LoadedModel loaded_;
  const Model& model_ = loaded_.model;
  ResultPrinter printer_;
  std::optional<StagedFile> certificate_;
};

int Run::execute() {
  const Files& files = settings_.files;
  const bool solves = settings_.solves();
  log_time("Parsing input");
  SolveLog(log_, stopwatch_).note_model(model_, ThreadLimit::of(settings_.solver));

  printer_.expect_tables_to_fit();
  expect_vipr_to_state(model_, settings_);
  if (!files.certificate.empty()) certificate_.emplace(files.certificate);
  if (settings_.printing.model) printer_.print_model();
  if (!files.write_models_after_solve || !solves) write_models(Stage::before_solve);
  if (const auto& [path, header] = files.written_parameters; !path.empty()) {
    out_.flush();
    write_parameter_file(parameters_of(settings_), path, header);
  }
  if (settings_.printing.statistics) printer_.print_statistics();
  if (solves) return solve_and_print();
  if (!files.verified.empty()) return verify_proof();
  if (settings_.command == Command::solve) {
    return settings_.solver.exact ? check_solution_exactly() : check_solution();
  }
  printer_.print_parsed();
  return 0;
}

int Run::check_solution() {
  const std::vector<Entry<Col>> given = read_values(settings_.files.checked);
  expect_some_value(given.size());
  const std::vector<Entry<Col>> all = with_zeros_added(model_, given);
  std::vector<ViolationFigure> violations;
  for (const auto& [requirement, excess] : violations_of_printed(model_, all)) {
    violations.push_back({requirement, excess});
  }
  ColVector<double> values;
  for (const Entry<Col> entry : all) values.push_back(entry.value);
  return end_check(objective_value(model_, values), violations);
}

int Run::check_solution_exactly() {
  const ExactJudgement judgement = [&] {
    const ImmediateStop stop = stop_at_once();
    const WarningHandler warn = log_.warning_handler();
    const ExactLine<Col> given =
        read_exact_start(Source::from_file(settings_.files.checked, warn), model_, warn);
    expect_some_value(given.size());
    return judge_exactly(model_, ExactProblem(model_, model_.exact_numbers), given);
  }();
  std::vector<ViolationFigure> violations;
  violations.reserve(judgement.violations.size());
  for (const auto& [requirement, excess] : judgement.violations) {
    violations.push_back({requirement, figure_of(excess)});
  }
  return end_check(figure_of(judgement.objective), violations);
}

void Run::expect_some_value(std::size_t count) const {
  if (count > 0) return;
  throw UsageError(concat(in_quotes(settings_.files.checked), " gives no variable a value"));
}

int Run::end_check(const Figure& objective, const std::vector<ViolationFigure>& violations) {
  printer_.print_check(objective, violations);
  return exit_status(violations.empty() ? Status::optimal : Status::infeasible,
                     settings_.dialect());
}

int Run::verify_proof() {
  const Verdict verdict = [&] {
    const ImmediateStop stop = stop_at_once();
    return verify_file(model_, settings_.files.verified);
  }();
  log_time("verifying");
  printer_.print_verification(verdict);
  return exit_status(verdict.fault ? Status::infeasible : Status::optimal, settings_.dialect());
}

int Run::solve_and_print() {
  const std::vector<Row> kept = kept_rows(model_, printer_.style().labels, settings_.kept_patterns);
  Result result = solve_observed();
  if (settings_.printing.picks_last_optimum) result = last_optimum(std::move(result));
  log_time("solving");
  write_basis(result);
  write_certificate(result);
  if (settings_.files.write_models_after_solve) write_models(Stage::after_solve);
  printer_.end_solve(result);
  Diagnosis diagnosis;
  if (settings_.printing.explanation) {
    diagnosis.explanation = explain(model_, stoppable(settings_.solver), result);
  }
  if (settings_.relaxes && result.status == Status::infeasible) {
    diagnosis.least_violation = relax(model_, stoppable(settings_.solver), kept);
  }
  printer_.finish(result, diagnosis);
  log_stop(result);
  if (diagnosis.least_violation) log_stop(outcome_of(*diagnosis.least_violation));
  return exit_status(result.status, settings_.dialect());
}

double Run::seconds_left() const {
  return std::max(0.0, settings_.solver.time_limit - stopwatch_.seconds());
}

// By a signal, or once what is left of the run's time is spent.
Options Run::stoppable(Options options) const {
  options.time_limit = seconds_left();
  options.interrupt = &interrupt_flag();
  return options;
}

ImmediateStop Run::stop_at_once() const {
  out_.flush();
  return stop_immediately(settings_, &model_, log_, seconds_left());
}

std::vector<Entry<Col>> Run::read_values(const std::string& path) const {
  const ImmediateStop stop = stop_at_once();
  return read_start_file(path, model_, log_.warning_handler());
}

Options Run::solver_options() {
  const Files& files = settings_.files;
  Options options = settings_.solver;
  options.requests = printer_.requests();
  if (certificate_) options.certificate = &*certificate_;
  options.requests.duals |= !files.written_basis.empty();
  if (!files.start_basis.empty()) {
    const ImmediateStop stop = stop_at_once();
    options.start_basis = read_basis_file(files.start_basis, model_, log_.warning_handler());
  }
  if (!files.start.empty()) {
    options.search.start = read_values(files.start);
    printer_.warn_of_start(violations_of_printed(model_, options.search.start));
  }
  return stoppable(std::move(options));
}

Result Run::solve_observed() {
  const Options options = solver_options();
  const Logging& logging = settings_.logging;
  // The rows and columns of a presolved problem are not the model's, so they go by number.
  const Model nameless;
  const Style by_number{settings_.dialect(), Labels(nameless, settings_.dialect()),
                        printer_.style().numbers};
  const Style& trace_style = options.presolve ? by_number : printer_.style();

  ObserverList observers;
  auto& solve_log = observers.add<SolveLog>(log_, stopwatch_);
  if (logging.pivots) observers.add<PivotTrace>(log_, trace_style);
  if (logging.factorizations) observers.add<FactorizationTrace>(log_);
  if (logging.improvements) observers.add<ImprovementLog>(log_, trace_style.numbers);
  if (settings_.printing.nodes) {
    observers.add<NodeTrace>(out_, trace_style);
  } else if (log_.is_terminal()) {
    observers.add<ProgressLine>(log_);
  }
  printer_.begin_solve(observers);

  if (model_.is_linear()) {
    prepare_heap_for_lp(model_.row_count() + model_.col_count(), model_.matrix.nonzero_count());
  } else {
    prepare_heap_for_search();
  }
  Result result = solve_(model_, options, observers, log_);
  solve_log.note_result(result);
  if (logging.pivots) log_trace_totals(log_, result.statistics);
  return result;
}

// Here and below, standard output is flushed first because the file may be /dev/stdout.
void Run::write_models(Stage stage) {
  for (const auto& [format, path] : settings_.files.written_models) {
    out_.flush();
    std::string text;
    if (stage == Stage::before_solve) {
      // Making the text takes nearly all the time, and leaves nothing half-written.
      const ImmediateStop stop = stop_at_once();
      text = text_to_write(format, path);
    } else {
      text = text_to_write(format, path);
    }
    replace_file(path, text);
  }
}

// To 5.5, -mps_negobjconst concerns only the file that is read.
std::string Run::text_to_write(OutputFormat format, const std::string& path) const {
  const bool negates =
      settings_.reading.negate_objective_constant && settings_.dialect() != Dialect::version_5_5;
  return write_text_for(model_, path,
                        {.format = format,
                         .dialect = settings_.dialect(),
                         .negate_objective_constant = negates,
                         .on_warning = log_.warning_handler(),
                         .constant_as_number = settings_.files.write_constant_as_number});
}

void Run::write_basis(const Result& result) {
  const std::string& path = settings_.files.written_basis;
  if (path.empty()) return;
  if (result.basis.empty()) {
    log_.warn(concat("there is no basis to write to ", in_quotes(path)));
    return;
  }
  out_.flush();
  write_basis_file(model_, result.basis, path);
}

void Run::write_certificate(const Result& result) {
  if (!certificate_) return;
  if (result.is_certified) {
    out_.flush();
    certificate_->put_in_place();
  } else {
    log_.warn(why_no_certificate(result, settings_));
  }
}

void Run::log_time(std::string_view task) {
  if (!settings_.logging.times) return;
  const double total = cpu_seconds();
  log_.write(concat("CPU Time for ", task, ": ", total - cpu_seconds_logged_, "s (", total,
                    "s total since program start)"));
  cpu_seconds_logged_ = total;
}

void Run::log_stop(const Result& result) {
  if (result.stop_reason == StopReason::none) return;
  out_.flush();  // both streams may be one terminal
  log_.write(closing_line(result), Verbosity::warnings);
}

}  // namespace

int run_model(const Settings& settings, const SolveFunction& solve, Output& out, Log& log) {
  return Run(settings, solve, out, log).execute();
}

}  // namespace lp_solve
