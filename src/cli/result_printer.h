// Decides what the settings put on standard output for one model, and in which order.
#pragma once

#include <optional>
#include <vector>

#include "cli/load_model.h"
#include "cli/settings.h"
#include "lp_solve/explain.h"
#include "lp_solve/model.h"
#include "lp_solve/result.h"
#include "report/json_report.h"
#include "report/log.h"
#include "report/observer_list.h"
#include "report/output.h"
#include "report/style.h"

namespace lp_solve {

// What a run has found out about a model with no optimum.
struct Diagnosis {
  Explanation explanation;
  std::optional<LeastViolation> least_violation;
};

class ResultPrinter {
 public:
  ResultPrinter(const Settings& settings, const LoadedModel& loaded, Output& out, Log& log);

  const Style& style() const { return style_; }
  Requests requests() const;  // what the result must hold to be printed

  // Throws UsageError if the model is too large for a dense table that was asked for.
  void expect_tables_to_fit() const;

  void print_model();
  void print_statistics();
  void print_parsed();  // the outcome of -parse_only

  void print_check(const Figure& objective, const std::vector<ViolationFigure>& violations);
  void print_verification(const Verdict& verdict);
  void warn_of_start(const std::vector<Violation>& violations);

  // Prints what comes before the solve, and adds the observers that print during it.
  void begin_solve(ObserverList& observers);
  // Text goes out as soon as the result is known, since an explanation may take long.
  void end_solve(const Result& result);
  // Prints the rest: the diagnosis, or the whole of a document in JSON or CSV.
  void finish(const Result& result, const Diagnosis& diagnosis);

 private:
  bool prints_document() const { return printing_.json || printing_.layout == Layout::csv; }
  bool prints_section(Detail section) const;
  bool prints_scale_factors() const;
  bool asks_for_row_duals() const;
  bool prints_row_duals() const;
  void print_text(const Result& result);
  void print_diagnosis(const Diagnosis& diagnosis);
  void print_json(const Result& result, const Diagnosis& diagnosis);
  void print_csv(const Result& result, const Diagnosis& diagnosis);
  void hint_at_explanation(Status status);
  RequirementWording wording() const;

  const Settings& settings_;
  const Printing& printing_;
  const LoadedModel& loaded_;
  const Model& model_;
  Output& out_;
  Log& log_;
  const Style style_;
  std::vector<ImprovedSolution> improved_solutions_;
};

}  // namespace lp_solve
