#include "report/requirement_wording.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/text/numbers.h"
#include "formats/writing/algebra.h"
#include "formats/writing/row_form.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

using RequirementKind = Requirement::Kind;

WordedRequirement quoting(const SourceStatement* statement, WordedRequirement worded) {
  if (statement == nullptr) return worded;
  if (!statement->text.empty()) worded.text = statement->text;
  if (worded.line == 0) worded.line = statement->first_line;
  return worded;
}

std::string between(double lower, std::string_view body, double upper) {
  return concat(exact_number(lower), " <= ", body, " <= ", exact_number(upper));
}

}  // namespace

KindWords words_for(Requirement::Kind kind) {
  switch (kind) {
    case RequirementKind::set:
      return {"sos", "set"};
    case RequirementKind::integer:
      return {"integer", "integer"};
    case RequirementKind::semicontinuous:
      return {"semicontinuous", "semi-continuous"};
    case RequirementKind::row:
      return {"row", "row"};
    case RequirementKind::lower_bound:
      return {"lower_bound", "lower bound of"};
    case RequirementKind::upper_bound:
      return {"upper_bound", "upper bound of"};
    case RequirementKind::objective_limit:
      break;
  }
  return {"objective_limit", "limit on"};
}

RequirementWording::RequirementWording(const Model& model, std::optional<double> objective_limit,
                                       const Labels& labels, ModelSource source)
    : model_(model),
      rows_(model.matrix_by_row()),
      objective_limit_(objective_limit.value_or(0)),
      labels_(labels),
      source_(std::move(source)) {
  for (const Indicator& indicator : model.indicators) indicators_[indicator.row] = indicator;
}

std::vector<WordedRequirement> RequirementWording::word_all(
    const std::vector<Requirement>& requirements) const {
  std::vector<Violation> unmeasured;
  unmeasured.reserve(requirements.size());
  for (const Requirement requirement : requirements) unmeasured.push_back({requirement});
  return word_all(unmeasured);
}

std::vector<WordedRequirement> RequirementWording::word_all(
    const std::vector<Violation>& violations) const {
  std::vector<ViolationFigure> figures;
  figures.reserve(violations.size());
  for (const auto& [requirement, excess] : violations) figures.push_back({requirement, excess});
  return word_all(figures);
}

std::vector<WordedRequirement> RequirementWording::word_all(
    const std::vector<ViolationFigure>& violations) const {
  std::vector<WordedRequirement> worded;
  worded.reserve(violations.size());
  for (const auto& [requirement, excess] : violations) {
    worded.emplace_back(word(requirement)).excess = excess;
  }
  std::stable_sort(worded.begin(), worded.end(), [](const auto& a, const auto& b) {
    return std::pair(a.line == 0, a.line) < std::pair(b.line == 0, b.line);
  });
  return worded;
}

WordedRequirement RequirementWording::word(Requirement requirement) const {
  switch (requirement.kind) {
    case RequirementKind::set:
      return word_set(requirement.index);
    case RequirementKind::integer:
      return word_integer(requirement.col());
    case RequirementKind::semicontinuous:
      return word_semicontinuous(requirement.col());
    case RequirementKind::row:
      return word_row(requirement.row());
    case RequirementKind::lower_bound:
    case RequirementKind::upper_bound:
      return word_bound(requirement);
    case RequirementKind::objective_limit:
      break;
  }
  return word_objective_limit();
}

WordedRequirement RequirementWording::word_row(Row row) const {
  std::vector<std::string_view> names{model_.row_names[row]};
  std::string sum;
  for (const Entry<Col> term : rows_[row]) {
    append_term(sum, term);
    names.push_back(model_.col_names[term.index]);
  }
  if (sum.empty()) sum += '0';

  const RowForm form = row_form(model_, row);
  std::string relation =
      form.is_range ? between(model_.row_lower[row], sum, model_.row_upper[row])
                    : concat(sum, relation_sign(form.relation), exact_number(form.right_hand_side));
  if (const auto found = indicators_.find(row); found != indicators_.end()) {
    const Indicator& indicator = found->second;
    relation = concat(labels_(indicator.col), indicator.value ? " = 1 -> " : " = 0 -> ", relation);
  }
  const std::string_view label = model_.row_names[row];
  const int line = model_.row_lines[row];
  return quoting(source_.find_row(line, names, form.is_range),
                 {RequirementKind::row, labels_(row),
                  concat(label, label.empty() ? "" : ": ", relation, ";"), line});
}

WordedRequirement RequirementWording::word_bound(Requirement bound) const {
  const Col col = bound.col();
  const bool is_lower = bound.kind == RequirementKind::lower_bound;
  const double value = is_lower ? model_.col_lower[col] : model_.col_upper[col];
  const int line = is_lower ? model_.lower_bound_lines[col] : model_.upper_bound_lines[col];
  const std::string text =
      concat(labels_(col), is_lower ? " >= " : " <= ", exact_number(value), ";");
  return quoting(source_.find_bound(line, model_.col_names[col]),
                 {bound.kind, labels_(col), text, line, line == 0});
}

WordedRequirement RequirementWording::word_integer(Col col) const {
  const int line = model_.integer_lines[col];
  return quoting(source_.find_integer(line, model_.col_names[col]),
                 {RequirementKind::integer, labels_(col), concat("int ", labels_(col), ";"), line});
}

// Up to three statements make this requirement, so none of them is quoted.
WordedRequirement RequirementWording::word_semicontinuous(Col col) const {
  const std::string name = labels_(col);
  const SourceStatement* declaration = source_.find_semicontinuous(model_.col_names[col]);
  return {RequirementKind::semicontinuous, name,
          concat(name, " = 0 or ", between(model_.col_lower[col], name, model_.col_upper[col])),
          declaration != nullptr ? declaration->first_line : model_.upper_bound_lines[col]};
}

WordedRequirement RequirementWording::word_set(int set) const {
  const std::string_view own_name = model_.set_names[set];
  const std::string name = own_name.empty() ? concat("SOS", set + 1) : std::string(own_name);
  std::vector<std::string_view> names{own_name};
  std::string members;
  for (const auto [col, weight] : model_.sets[set].members) {
    members += concat(members.empty() ? "" : ", ", labels_(col), ":", exact_number(weight));
    names.push_back(model_.col_names[col]);
  }
  return quoting(source_.find_set(set, names),
                 {RequirementKind::set, name,
                  concat("sos", model_.sets[set].order, " ", name, ": ", members, ";")});
}

WordedRequirement RequirementWording::word_objective_limit() const {
  std::string sum;
  for (const Col col : model_.cols()) {
    if (model_.cost[col] != 0) append_term(sum, {col, model_.cost[col]});
  }
  const double constant = model_.cost_offset;
  if (sum.empty()) {
    sum = exact_number(constant);
  } else if (constant != 0) {
    sum += concat(constant < 0 ? " - " : " + ", exact_number(std::abs(constant)));
  }
  const std::string_view sign = model_.sense == Sense::maximize ? " >= " : " <= ";
  return {RequirementKind::objective_limit, "objective",
          concat(sum, sign, exact_number(objective_limit_), ";")};
}

void RequirementWording::append_term(std::string& sum, Entry<Col> term) const {
  if (!sum.empty()) sum += term.value < 0 ? " - " : " + ";
  if (sum.empty() && term.value < 0) sum += '-';
  if (std::abs(term.value) != 1) sum += exact_number(std::abs(term.value)) + ' ';
  sum += labels_(term.index);
}

}  // namespace lp_solve
