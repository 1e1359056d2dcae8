// Decides what the settings put on standard output for one model, and in which order.
#pragma once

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

  // Prints what comes before the solve, and adds the observers that print during it.
  void begin_solve(ObserverList& observers);
  // Text goes out as soon as the result is known, since an explanation may take long.
  void end_solve(const Result& result);
  // Prints the rest: the explanation, if there is one, or the whole JSON document.
  void finish(const Result& result, const Explanation& explanation);

 private:
  bool prints_section(Detail section) const;
  bool prints_scale_factors() const;
  bool asks_for_row_duals() const;
  bool prints_row_duals() const;
  void print_text(const Result& result);
  void print_json(const Result& result, const Explanation& explanation);
  void hint_at_explanation(Status status);
  std::vector<WordedRequirement> worded_members(const InfeasibleSet& set) const;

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
