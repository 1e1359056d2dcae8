// The one document that --json prints. docs/json.md describes its fields.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/model.h"
#include "lp_solve/result.h"
#include "report/json_writer.h"
#include "report/requirement_wording.h"
#include "report/style.h"

namespace lp_solve {

struct ImprovedSolution {
  double objective;
  ColVector<double> values;
};

struct Failure {
  std::string message;
  int line = 0;  // in the input; 0 if there is no such place
  int column = 0;
};

// Call one of the two begin functions, then any of the add functions, then finish().
class JsonReport {
 public:
  explicit JsonReport(Output& out) : json_(out) {}

  void begin(const Result& result);
  void begin_unsolved(std::string_view status);

  void add_stop_reason(StopReason reason);
  void add_model(const Model& model);
  void add_solution(const Result& result, const Labels& labels, Detail detail, bool row_duals);
  void add_improved_solutions(std::span<const ImprovedSolution> solutions, const Labels& labels);
  void add_infeasible_set(const InfeasibleSet& set, std::span<const WordedRequirement> members);
  void add_unbounded_ray(const UnboundedRay& ray, const Labels& labels);

  void finish(std::span<const std::string> warnings,
              const std::optional<Failure>& failure = std::nullopt);

 private:
  void add_summary(std::string_view status, double objective, double best_bound);
  void add_variables(const Result& result, const Labels& labels, bool with_limits);
  void add_rows(const Result& result, const Labels& labels, bool with_duals, bool with_limits);
  void add_interval(std::string_view key, Interval interval);
  void add_failure(const Failure& failure);
  void begin_entry(std::string_view name, double value);

  JsonWriter json_;
};

}  // namespace lp_solve
