#include "cli/result_printer.h"

#include <cstdint>

#include "cli/usage_error.h"
#include "report/claim.h"
#include "report/concat.h"
#include "report/csv.h"
#include "report/explanation.h"
#include "report/improvements.h"
#include "report/model_statistics.h"
#include "report/model_table.h"
#include "report/outcome.h"
#include "report/report_tables.h"
#include "report/sections.h"
#include "report/tableau_table.h"

namespace lp_solve {
namespace {

constexpr std::int64_t most_table_cells = 10'000'000;

std::optional<int> digits_of(const Printing& printing) {
  constexpr int full_precision = 17;
  return printing.precise ? printing.digits.value_or(full_precision) : printing.digits;
}

// A report has the same numbers in every dialect.
NumberFormat number_format_of(const Settings& settings) {
  constexpr int report_digits = 10;
  const std::optional<int> digits = digits_of(settings.printing);
  if (settings.printing.layout == Layout::sections) return NumberFormat(settings.dialect(), digits);
  return NumberFormat(Dialect::standard, digits.value_or(report_digits));
}

}  // namespace

ResultPrinter::ResultPrinter(const Settings& settings, const LoadedModel& loaded, Output& out,
                             Log& log)
    : settings_(settings),
      printing_(settings.printing),
      loaded_(loaded),
      model_(loaded.model),
      out_(out),
      log_(log),
      style_{settings.dialect(), Labels(model_, settings.dialect(), loaded.column_order),
             number_format_of(settings), !settings.printing.precise,
             !settings.printing.only_nonzero} {}

bool ResultPrinter::prints_section(Detail section) const {
  return !printing_.json && printing_.layout == Layout::sections && settings_.solves() &&
         printing_.detail >= section;
}

// 4.0 prints them only after -s, and 5.5 unless scaling is off.
bool ResultPrinter::prints_scale_factors() const {
  if (!prints_section(Detail::scale_factors)) return false;
  if (style_.dialect == Dialect::version_4_0) return settings_.scaling_chosen;
  return style_.dialect == Dialect::standard ||
         settings_.solver.simplex.scaling.method != ScalingMethod::none;
}

// From -S4 up, -p has nothing to add.
bool ResultPrinter::asks_for_row_duals() const {
  return printing_.row_duals && printing_.detail < Detail::sensitivity;
}

bool ResultPrinter::prints_row_duals() const { return asks_for_row_duals() && model_.is_linear(); }

Requests ResultPrinter::requests() const {
  return {
      .duals = prints_row_duals(),
      .ranging = printing_.detail >= Detail::sensitivity || printing_.layout != Layout::sections,
      .scale_factors = prints_scale_factors(),
      .tableau = prints_section(Detail::tableau)};
}

void ResultPrinter::expect_tables_to_fit() const {
  const std::int64_t cells = std::int64_t{model_.row_count()} * model_.col_count();
  if (cells > most_table_cells && (printing_.model || prints_section(Detail::model))) {
    throw UsageError(concat(printing_.model ? "-plp" : "-S5 and above", " would print a table of ",
                            cells, " cells, and the limit is ", most_table_cells));
  }
}

void ResultPrinter::print_model() { print_model_table(out_, model_, style_); }

void ResultPrinter::print_statistics() { print_model_statistics(out_, model_, style_); }

void ResultPrinter::print_parsed() {
  if (!printing_.json) return;
  JsonReport report(out_);
  report.begin_unsolved("parsed");
  report.add_model(model_);
  report.finish(log_.warnings());
}

void ResultPrinter::print_check(const Figure& objective,
                                const std::vector<ViolationFigure>& violations) {
  if (printing_.json) {
    JsonReport report(out_);
    report.begin_unsolved(violations.empty() ? "feasible" : "infeasible", objective);
    report.add_model(model_);
    report.add_violations(wording().word_all(violations));
    report.finish(log_.warnings());
  } else if (printing_.detail != Detail::nothing && violations.empty()) {
    Sections(out_, style_).print_objective(objective);
  } else if (printing_.detail != Detail::nothing) {
    out_ << "This solution is infeasible\n";
    print_violations(out_, wording().word_all(violations), style_);
  }
}

void ResultPrinter::print_verification(const Verdict& verdict) {
  if (printing_.json) {
    JsonReport report(out_);
    report.begin_verdict(verdict);
    report.add_model(model_);
    report.finish(log_.warnings());
  } else if (printing_.detail != Detail::nothing) {
    print_verdict(out_, verdict, model_.sense, settings_.files.verified);
  }
}

void ResultPrinter::warn_of_start(const std::vector<Violation>& violations) {
  if (violations.empty()) return;
  log_.warn("the start breaks " + summary_of(wording().word_all(violations)));
}

void ResultPrinter::begin_solve(ObserverList& observers) {
  if (asks_for_row_duals() && !model_.is_linear()) {
    log_.warn("-p prints dual values only for a pure LP; -S4 prints them with the integers fixed");
  }
  if (prints_section(Detail::model)) print_model();
  out_.flush();

  if (!printing_.improvements) return;
  if (printing_.json) {
    observers.add<ImprovementCollector>(improved_solutions_);
  } else {
    observers.add<ImprovementPrinter>(out_, log_, Sections(out_, style_, printing_.zeros));
  }
}

void ResultPrinter::end_solve(const Result& result) {
  if (requests().ranging && result.has_solution() && !has_ranging(result)) {
    log_.warn("the run ended before the dual values and their limits were known");
  }
  if (prints_document()) return;
  print_text(result);
  out_.flush();
  if (!printing_.explanation && !settings_.relaxes && !settings_.solver.exact) {
    hint_at_explanation(result.status);
  }
}

void ResultPrinter::finish(const Result& result, const Diagnosis& diagnosis) {
  if (printing_.json) {
    print_json(result, diagnosis);
  } else if (printing_.layout == Layout::csv) {
    print_csv(result, diagnosis);
  } else {
    print_diagnosis(diagnosis);
  }
}

void ResultPrinter::print_diagnosis(const Diagnosis& diagnosis) {
  if (const auto* set = std::get_if<InfeasibleSet>(&diagnosis.explanation)) {
    print_infeasible_set(out_, *set, wording().word_all(set->members), style_, printing_.detail);
  } else if (const auto* ray = std::get_if<UnboundedRay>(&diagnosis.explanation)) {
    print_unbounded_ray(out_, *ray, style_);
  }
  if (!diagnosis.least_violation) return;
  print_least_violation(out_, *diagnosis.least_violation, style_);
  const Result& relaxed = diagnosis.least_violation->result;
  if (!relaxed.has_solution()) return;
  if (printing_.layout == Layout::report) {
    print_report(out_, model_, relaxed, style_);
  } else {
    Sections(out_, style_, printing_.zeros).print_solution(relaxed, printing_.detail);
  }
}

void ResultPrinter::print_csv(const Result& result, const Diagnosis& diagnosis) {
  CsvReport table(out_, result.status, digits_of(printing_));
  if (result.has_solution()) table.add_solution(model_, result, style_);
  for (const Result& next : result.next_best) table.add_solution(model_, next, style_);
  if (const auto& least = diagnosis.least_violation; least && least->result.has_solution()) {
    table.add_violations(*least, style_.labels);
    table.add_solution(model_, least->result, style_);
  }
}

void ResultPrinter::print_text(const Result& result) {
  if (printing_.layout == Layout::report) {
    out_ << words_for(result.status).headline;
    if (result.has_solution()) print_report(out_, model_, result, style_);
    for (const Result& next : result.next_best) print_report(out_, model_, next, style_);
    return;
  }
  Sections sections(out_, style_, printing_.zeros);
  // To 5.5 the optimum of an LP is an improved solution too.
  if (printing_.improvements && style_.dialect == Dialect::version_5_5 && model_.is_linear() &&
      result.has_solution()) {
    sections.print_objective(Figures(result).objective());
    sections.print_variables(Figures(result));
  }
  if (prints_scale_factors() && result.scale_factors.cols.size() == model_.col_count()) {
    sections.print_scale_factors(result.scale_factors);
  }
  sections.print_result(result, printing_.detail);
  if (prints_row_duals() && has_row_duals(result)) sections.print_row_duals(result);
  if (prints_section(Detail::tableau)) print_tableau(out_, model_, result, style_);
}

void ResultPrinter::print_json(const Result& result, const Diagnosis& diagnosis) {
  const JsonContents contents{
      .model = model_,
      .style = style_,
      .detail = printing_.detail,
      .row_duals = prints_row_duals(),
      .report = printing_.layout != Layout::sections,
      .next_best = settings_.solver.solution_count > 1 && !printing_.picks_last_optimum};
  JsonReport report(out_);
  report.begin(result);
  if (!settings_.files.certificate.empty()) report.add_certificate(result.is_certified);
  report.add_model(model_);
  report.add_solutions(result, contents);
  if (printing_.improvements) report.add_improved_solutions(improved_solutions_, style_.labels);
  if (const auto* set = std::get_if<InfeasibleSet>(&diagnosis.explanation)) {
    report.add_infeasible_set(*set, wording().word_all(set->members));
  } else if (const auto* ray = std::get_if<UnboundedRay>(&diagnosis.explanation)) {
    report.add_unbounded_ray(*ray, style_.labels);
  }
  if (diagnosis.least_violation) report.add_least_violation(*diagnosis.least_violation, contents);
  report.finish(log_.warnings());
}

void ResultPrinter::hint_at_explanation(Status status) {
  if ((status != Status::infeasible && status != Status::unbounded) || !log_.is_terminal()) return;
  log_.write(concat("lp_solve: add --explain to see which ", status == Status::infeasible
                                                                 ? "rows and bounds conflict"
                                                                 : "variables grow without limit"),
             Verbosity::warnings);
}

RequirementWording ResultPrinter::wording() const {
  return {model_, settings_.solver.search.objective_limit, style_.labels,
          ModelSource(loaded_.text, loaded_.format)};
}

}  // namespace lp_solve
