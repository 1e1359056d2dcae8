#include "report/json_report.h"

#include <algorithm>

#include "report/outcome.h"

namespace lp_solve {
namespace {

constexpr auto one_line = JsonWriter::Layout::one_line;
constexpr auto item_per_line = JsonWriter::Layout::item_per_line;
constexpr double json_null = infinity;

}  // namespace

void JsonReport::begin(const Result& result) {
  const bool has_bound = result.status != Status::failed;
  add_summary(words_for(result.status).keyword,
              result.has_solution() ? result.objective : json_null,
              has_bound ? result.best_bound : json_null);
  add_stop_reason(result.stop_reason);
  json_.key("counts").begin_object(one_line);
  json_.key("pivots").number(static_cast<double>(result.statistics.pivots));
  json_.key("nodes").number(static_cast<double>(result.statistics.nodes));
  json_.key("depth").number(result.statistics.max_depth);
  json_.end();
}

void JsonReport::begin_unsolved(std::string_view status) {
  add_summary(status, json_null, json_null);
}

void JsonReport::add_summary(std::string_view status, double objective, double best_bound) {
  json_.begin_object(item_per_line);
  json_.key("status").string(status);
  json_.key("objective").number(objective);
  json_.key("best_bound").number(best_bound);
  json_.key("gap").number(relative_gap(objective, best_bound));
}

void JsonReport::add_stop_reason(StopReason reason) {
  if (reason != StopReason::none) json_.key("stopped_by").string(words_for(reason).keyword);
}

void JsonReport::add_model(const Model& model) {
  json_.key("model").begin_object(one_line);
  json_.key("name").string(model.name);
  json_.key("sense").string(model.sense == Sense::maximize ? "max" : "min");
  json_.key("rows").number(model.row_count());
  json_.key("variables").number(model.col_count());
  json_.key("integers").number(static_cast<double>(std::ranges::count(model.is_integer, 1)));
  json_.key("nonzeros").number(model.matrix.nonzero_count());
  json_.end();
}

void JsonReport::add_solution(const Result& result, const Labels& labels, Detail detail,
                              bool row_duals) {
  if (!result.has_solution()) return;
  const bool with_limits = detail >= Detail::sensitivity && has_ranging(result);
  if (detail >= Detail::variables) add_variables(result, labels, with_limits);
  if (detail >= Detail::constraints || row_duals) {
    add_rows(result, labels, with_limits || row_duals, with_limits);
  }
}

void JsonReport::add_variables(const Result& result, const Labels& labels, bool with_limits) {
  json_.key("variables").begin_array(item_per_line);
  for (const Col col : labels.listed_cols()) {
    begin_entry(labels(col), result.values[col]);
    if (with_limits) {
      json_.key("dual").number(result.reduced_costs[col]);
      add_interval("dual_limits", result.ranging.active_bounds[col]);
      add_interval("cost_limits", result.ranging.costs[col]);
    }
    json_.end();
  }
  json_.end();
}

void JsonReport::add_rows(const Result& result, const Labels& labels, bool with_duals,
                          bool with_limits) {
  json_.key("rows").begin_array(item_per_line);
  for (const Row row : result.activities.indices()) {
    begin_entry(labels(row), result.activities[row]);
    if (with_duals) json_.key("dual").number(result.duals[row]);
    if (with_limits) add_interval("dual_limits", result.ranging.right_hand_sides[row]);
    json_.end();
  }
  json_.end();
}

void JsonReport::add_improved_solutions(std::span<const ImprovedSolution> solutions,
                                        const Labels& labels) {
  json_.key("improved_solutions").begin_array(item_per_line);
  for (const auto& [objective, values] : solutions) {
    json_.begin_object(one_line);
    json_.key("objective").number(objective);
    json_.key("values").begin_array(one_line);
    for (const Col col : labels.listed_cols()) json_.number(values[col]);
    json_.end();
    json_.end();
  }
  json_.end();
}

void JsonReport::add_infeasible_set(const InfeasibleSet& set,
                                    std::span<const WordedRequirement> members) {
  json_.key("conflict").begin_object(item_per_line);
  json_.key("minimal").boolean(set.minimality == Minimality::proven);
  json_.key("members").begin_array(item_per_line);
  for (const WordedRequirement& member : members) {
    json_.begin_object(one_line);
    json_.key("kind").string(words_for(member.kind).keyword);
    json_.key("name").string(member.name);
    json_.key("text").string(member.text);
    json_.key("line").number(member.line > 0 ? member.line : json_null);
    json_.key("implicit").boolean(member.is_implicit);
    json_.end();
  }
  json_.end();
  json_.end();
}

void JsonReport::add_unbounded_ray(const UnboundedRay& ray, const Labels& labels) {
  json_.key("ray").begin_object(item_per_line);
  json_.key("objective").number(ray.steps.empty() ? json_null : ray.objective_step);
  json_.key("variables").begin_array(item_per_line);
  for (const auto [col, step] : ray.steps) {
    begin_entry(labels(col), step);
    json_.end();
  }
  json_.end();
  json_.end();
}

void JsonReport::finish(std::span<const std::string> warnings,
                        const std::optional<Failure>& failure) {
  json_.key("warnings").begin_array(item_per_line);
  for (const std::string& warning : warnings) json_.string(warning);
  json_.end();
  json_.key("errors").begin_array(item_per_line);
  if (failure) add_failure(*failure);
  json_.end();
  json_.end();
}

void JsonReport::begin_entry(std::string_view name, double value) {
  json_.begin_object(one_line);
  json_.key("name").string(name);
  json_.key("value").number(value);
}

void JsonReport::add_interval(std::string_view key, Interval interval) {
  json_.key(key).begin_array(one_line);
  json_.number(interval.from);
  json_.number(interval.till);
  json_.end();
}

void JsonReport::add_failure(const Failure& failure) {
  json_.begin_object(one_line);
  json_.key("message").string(failure.message);
  if (failure.line > 0) {
    json_.key("line").number(failure.line);
    json_.key("column").number(failure.column);
  }
  json_.end();
}

}  // namespace lp_solve
