// The one document that --json prints. docs/json.md describes its fields.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/explain.h"
#include "lp_solve/model.h"
#include "lp_solve/result.h"
#include "report/json_writer.h"
#include "report/report_lines.h"
#include "report/requirement_wording.h"
#include "report/style.h"
#include "verify/verdict.h"

namespace lp_solve {

struct ImprovedSolution {
  double objective;
  ColVector<double> values;
  std::optional<ExactValues> exact{};
};

struct Failure {
  std::string message;
  int line = 0;  // in the input; 0 if there is no such place
  int column = 0;
};

// What the document says of a solution.
struct JsonContents {
  const Model& model;
  const Style& style;
  Detail detail = Detail::variables;
  bool row_duals = false;
  bool report = false;
  bool next_best = false;
};

// Call one of the begin functions, then any of the add functions, then finish().
class JsonReport {
 public:
  explicit JsonReport(Output& out) : json_(out) {}

  void begin(const Result& result);
  void begin_unsolved(std::string_view status, const Figure& objective = infinity);
  void begin_verdict(const Verdict& verdict);

  void add_stop_reason(StopReason reason);
  void add_certificate(bool is_written);
  void add_model(const Model& model);
  void add_solutions(const Result& result, const JsonContents& contents);
  void add_least_violation(const LeastViolation& least, const JsonContents& contents);
  void add_violations(std::span<const WordedRequirement> violations);
  void add_improved_solutions(std::span<const ImprovedSolution> solutions, const Labels& labels);
  void add_infeasible_set(const InfeasibleSet& set, std::span<const WordedRequirement> members);
  void add_unbounded_ray(const UnboundedRay& ray, const Labels& labels);

  void finish(std::span<const std::string> warnings,
              const std::optional<Failure>& failure = std::nullopt);

 private:
  void add_summary(std::string_view status, const Figure& objective, const Figure& best_bound);
  void add_solution(const Result& result, const JsonContents& contents);
  void add_report(std::span<const ReportLine> lines);
  void begin_requirement(const WordedRequirement& requirement);
  void add_variables(const Result& result, const Style& style, bool with_limits);
  void add_rows(const Result& result, const Labels& labels, bool with_duals, bool with_limits);
  void add_interval(std::string_view key, const FigureInterval& interval);
  void add_figure(std::string_view key, const Figure& figure);
  void add_figures(std::string_view key, std::span<const Figure> figures);
  void add_fraction(const Figure& figure);
  void add_failure(const Failure& failure);
  void begin_entry(std::string_view name, const Figure& value);

  JsonWriter json_;
};

}  // namespace lp_solve
