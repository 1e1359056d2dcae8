#include "report/json_report.h"

#include <algorithm>
#include <array>

#include "report/concat.h"
#include "report/exact_lines.h"
#include "report/outcome.h"

namespace lp_solve {
namespace {

constexpr auto one_line = JsonWriter::Layout::one_line;
constexpr auto item_per_line = JsonWriter::Layout::item_per_line;
constexpr double json_null = infinity;

}  // namespace

void JsonReport::begin(const Result& result) {
  const bool has_bound = result.status != Status::failed;
  const Figures figures(result);
  const Figure unknown(json_null, result.exact ? "inf" : "");
  add_summary(words_for(result.status).keyword,
              result.has_solution() ? figures.objective() : unknown,
              has_bound ? figures.best_bound() : unknown);
  add_stop_reason(result.stop_reason);
  json_.key("counts").begin_object(one_line);
  json_.key("pivots").number(static_cast<double>(result.statistics.pivots));
  json_.key("nodes").number(static_cast<double>(result.statistics.nodes));
  json_.key("depth").number(result.statistics.max_depth);
  json_.end();
}

void JsonReport::begin_unsolved(std::string_view status, const Figure& objective) {
  add_summary(status, objective, json_null);
}

void JsonReport::begin_verdict(const Verdict& verdict) {
  const auto figure = [](const std::optional<Rational>& value) {
    return value ? figure_of(*value) : Figure(json_null, "inf");
  };
  add_summary(verdict.fault ? "not_proved" : "proved", figure(verdict.reached),
              figure(verdict.bound));
  json_.key("proof").begin_object(one_line);
  if (verdict.fault) {
    json_.key("line").number(static_cast<double>(verdict.fault->line));
    json_.key("step").string(verdict.fault->step);
    json_.key("cause").string(verdict.fault->cause);
  } else {
    const std::string_view claim = verdict.reached == verdict.bound ? "optimal" : "range";
    json_.key("claim").string(verdict.is_infeasible ? "infeasible" : claim);
    json_.key("derivations").number(static_cast<double>(verdict.derivation_count));
  }
  json_.end();
}

void JsonReport::add_certificate(bool is_written) { json_.key("certified").boolean(is_written); }

void JsonReport::add_summary(std::string_view status, const Figure& objective,
                             const Figure& best_bound) {
  json_.begin_object(item_per_line);
  json_.key("status").string(status);
  add_figure("objective", objective);
  add_figure("best_bound", best_bound);
  json_.key("gap").number(relative_gap(objective.nearest, best_bound.nearest));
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

void JsonReport::add_solutions(const Result& result, const JsonContents& contents) {
  if (!result.has_solution()) return;
  add_solution(result, contents);
  if (!contents.next_best) return;
  json_.key("next_best").begin_array(item_per_line);
  for (const Result& next : result.next_best) {
    json_.begin_object(item_per_line);
    json_.key("objective").number(next.objective);
    add_solution(next, contents);
    json_.end();
  }
  json_.end();
}

void JsonReport::add_solution(const Result& result, const JsonContents& contents) {
  if (!result.later_objectives.empty()) {
    std::vector<Figure> later(result.later_objectives.size());
    for (std::size_t k = 0; k < later.size(); ++k) later[k] = Figures(result).later_objective(k);
    add_figures("later_objectives", later);
  }
  const bool with_limits = contents.detail >= Detail::sensitivity && has_ranging(result);
  const bool row_duals = contents.row_duals && has_row_duals(result);
  if (contents.detail >= Detail::variables) add_variables(result, contents.style, with_limits);
  if (contents.detail >= Detail::constraints || row_duals) {
    add_rows(result, contents.style.labels, with_limits || row_duals, with_limits);
  }
  if (contents.report) add_report(report_lines(contents.model, result, contents.style));
}

void JsonReport::add_report(std::span<const ReportLine> lines) {
  const auto add_if_known = [&](std::string_view key, const std::optional<Figure>& number) {
    if (number) add_figure(key, *number);
  };
  json_.key("report").begin_array(item_per_line);
  for (const ReportLine& line : lines) {
    begin_entry(line.name, line.value);
    json_.key("kind").string(keyword_of(line.kind));
    add_if_known("cost", line.cost);
    if (line.relation) json_.key("relation").string(keyword_of(*line.relation));
    add_if_known("rhs", line.right_hand_side);
    add_if_known("slack", line.slack);
    add_if_known("dual", line.dual);
    if (line.range) add_interval("range", *line.range);
    json_.end();
  }
  json_.end();
}

void JsonReport::add_least_violation(const LeastViolation& least, const JsonContents& contents) {
  const Result& result = least.result;
  json_.key("relaxation").begin_object(item_per_line);
  json_.key("status").string(
      words_for(least.is_objective_unbounded ? Status::unbounded : result.status).keyword);
  add_stop_reason(result.stop_reason);
  if (result.has_solution()) {
    json_.key("total_violation").number(least.total);
    json_.key("violations").begin_array(item_per_line);
    for (const auto& [requirement, excess] : least.violations) {
      json_.begin_object(one_line);
      json_.key("name").string(contents.style.labels(requirement.row()));
      json_.key("excess").number(excess);
      json_.end();
    }
    json_.end();
    json_.key("objective").number(result.objective);
    add_solution(result, contents);
  }
  json_.end();
}

void JsonReport::add_violations(std::span<const WordedRequirement> violations) {
  json_.key("violations").begin_array(item_per_line);
  for (const WordedRequirement& violation : violations) {
    begin_requirement(violation);
    add_figure("excess", violation.excess);
    json_.end();
  }
  json_.end();
}

void JsonReport::begin_requirement(const WordedRequirement& requirement) {
  json_.begin_object(one_line);
  json_.key("kind").string(words_for(requirement.kind).keyword);
  json_.key("name").string(requirement.name);
  json_.key("text").string(requirement.text);
  json_.key("line").number(requirement.line > 0 ? requirement.line : json_null);
  json_.key("implicit").boolean(requirement.is_implicit);
}

void JsonReport::add_variables(const Result& result, const Style& style, bool with_limits) {
  const Figures figures(result);
  json_.key("variables").begin_array(item_per_line);
  for (const Col col : style.listed_cols(figures)) {
    begin_entry(style.labels(col), figures.value(col));
    if (with_limits) {
      add_figure("dual", figures.dual(col));
      add_interval("dual_limits", figures.dual_limits(col));
      add_interval("cost_limits", figures.cost_limits(col));
    }
    json_.end();
  }
  json_.end();
}

void JsonReport::add_rows(const Result& result, const Labels& labels, bool with_duals,
                          bool with_limits) {
  const Figures figures(result);
  json_.key("rows").begin_array(item_per_line);
  for (const Row row : result.activities.indices()) {
    begin_entry(labels(row), figures.activity(row));
    if (with_duals) add_figure("dual", figures.dual(row));
    if (with_limits) add_interval("dual_limits", figures.dual_limits(row));
    json_.end();
  }
  json_.end();
}

void JsonReport::add_improved_solutions(std::span<const ImprovedSolution> solutions,
                                        const Labels& labels) {
  json_.key("improved_solutions").begin_array(item_per_line);
  for (const auto& [objective, values, exact] : solutions) {
    const PointFigures point{objective, values, exact ? &*exact : nullptr};
    std::vector<Figure> listed;
    for (const Col col : labels.listed_cols()) listed.push_back(point.value(col));
    json_.begin_object(one_line);
    add_figure("objective", point.objective());
    add_figures("values", listed);
    json_.end();
  }
  json_.end();
}

void JsonReport::add_infeasible_set(const InfeasibleSet& set,
                                    std::span<const WordedRequirement> members) {
  json_.key("conflict").begin_object(item_per_line);
  json_.key("minimal").boolean(set.minimality == Minimality::proven);
  json_.key("shortfall").number(set.shortfall.value_or(json_null));
  json_.key("members").begin_array(item_per_line);
  for (const WordedRequirement& member : members) {
    begin_requirement(member);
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

void JsonReport::begin_entry(std::string_view name, const Figure& value) {
  json_.begin_object(one_line);
  json_.key("name").string(name);
  add_figure("value", value);
}

void JsonReport::add_interval(std::string_view key, const FigureInterval& interval) {
  add_figures(key, std::array{interval.from, interval.till});
}

// A fraction stands beside its number, under a key of its own.
void JsonReport::add_figure(std::string_view key, const Figure& figure) {
  json_.key(key).number(figure.nearest);
  if (figure.exact.empty()) return;
  json_.key(concat("exact_", key));
  add_fraction(figure);
}

void JsonReport::add_figures(std::string_view key, std::span<const Figure> figures) {
  json_.key(key).begin_array(one_line);
  for (const Figure& figure : figures) json_.number(figure.nearest);
  json_.end();
  if (figures.empty() || figures.front().exact.empty()) return;
  json_.key(concat("exact_", key)).begin_array(one_line);
  for (const Figure& figure : figures) add_fraction(figure);
  json_.end();
}

void JsonReport::add_fraction(const Figure& figure) {
  if (figure.has_fraction()) return json_.string(figure.exact);
  json_.number(json_null);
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
