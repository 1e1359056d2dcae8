#include "reading.h"

#include <array>
#include <charconv>

namespace lp_solve {
namespace {

std::string shortest(double value) {
  std::array<char, 32> buffer{};
  return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value).ptr};
}

std::string limits_text(double lower, double upper) {
  return " in [" + shortest(lower) + ", " + shortest(upper) + "]";
}

std::string listed(const std::vector<std::string>& items) {
  std::string text;
  for (const std::string& item : items) text += (text.empty() ? " " : ", ") + item;
  return text;
}

std::string later_text(const Model& model, const RankedObjective& objective) {
  std::vector<std::string> items;
  items.reserve(objective.terms.size() + 1);
  for (const auto [col, cost] : objective.terms) {
    items.push_back(shortest(cost) + ' ' + std::string(model.col_names[col]));
  }
  if (objective.constant != 0) items.push_back(shortest(objective.constant));
  return (objective.sense == Sense::maximize ? "; then max" : "; then min") + listed(items);
}

std::string condition_text(const Model& model, Row row) {
  for (const Indicator& indicator : model.indicators) {
    if (indicator.row != row) continue;
    return ' ' + std::string(model.col_names[indicator.col]) +
           (indicator.value ? " = 1 ->" : " = 0 ->");
  }
  return "";
}

}  // namespace

std::string summary_of(const Model& model) {
  const auto name = [&](Col col) { return std::string(model.col_names[col]); };
  std::vector<std::string> items;
  for (const Col col : model.cols()) {
    if (model.cost[col] != 0) items.push_back(shortest(model.cost[col]) + ' ' + name(col));
  }
  if (model.cost_offset != 0) items.push_back(shortest(model.cost_offset));
  std::string text = (model.sense == Sense::maximize ? "max" : "min") + listed(items);
  for (const RankedObjective& later : model.later_objectives) text += later_text(model, later);

  const RowMatrix rows = model.matrix_by_row();
  for (const Row row : model.rows()) {
    items.clear();
    for (const auto [col, value] : rows[row]) items.push_back(shortest(value) + ' ' + name(col));
    text += ';';
    if (!model.row_names[row].empty()) text += ' ' + std::string(model.row_names[row]) + ':';
    text += condition_text(model, row);
    text += listed(items) + limits_text(model.row_lower[row], model.row_upper[row]);
  }
  for (const Col col : model.cols()) {
    if (model.col_lower[col] != 0 || model.col_upper[col] != infinity) {
      text += "; " + name(col) + limits_text(model.col_lower[col], model.col_upper[col]);
    }
    if (model.is_integer[col]) text += "; int " + name(col);
    if (model.is_semicontinuous[col]) text += "; sec " + name(col);
  }
  int number = 0;
  for (const SpecialOrderedSet& set : model.sets) {
    items.clear();
    for (const auto [col, weight] : set.members)
      items.push_back(name(col) + ' ' + shortest(weight));
    text += "; sos" + std::to_string(set.order) + ' ' + std::string(model.set_names[number++]) +
            '@' + std::to_string(set.priority) + ':' + listed(items);
  }
  return text;
}

Reading try_reading(std::string_view text, ReadOptions options) {
  Reading reading;
  options.on_warning = [&](std::string_view warning) { reading.warnings.emplace_back(warning); };
  try {
    reading.model = read_text(text, options, "m");
    reading.summary = summary_of(reading.model);
  } catch (const ReadError& error) {
    reading.error = error.what();
  }
  return reading;
}

std::string clean_summary(std::string_view text, const ReadOptions& options) {
  const Reading reading = try_reading(text, options);
  if (!reading.error.empty()) return reading.error;
  return reading.warnings.empty() ? reading.summary : reading.warnings.front();
}

testing::AssertionResult contains(std::string_view text, std::string_view part) {
  if (text.find(part) != std::string_view::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << '"' << part << "\" is not in:\n" << text;
}

testing::AssertionResult fails_with(std::string_view text, std::string_view message,
                                    const ReadOptions& options) {
  const Reading reading = try_reading(text, options);
  if (reading.error.empty()) return testing::AssertionFailure() << "read as " << reading.summary;
  return contains(reading.error, message);
}

testing::AssertionResult warns_with(std::string_view text, std::string_view message,
                                    std::string_view summary, const ReadOptions& options) {
  const Reading reading = try_reading(text, options);
  if (reading.summary != summary || reading.warnings.size() != 1) {
    return testing::AssertionFailure() << reading.error << reading.summary << ", with the warnings "
                                       << testing::PrintToString(reading.warnings);
  }
  return contains(reading.warnings.front(), message);
}

std::string repeated(std::string_view piece, int count) {
  std::string text;
  for (int k = 0; k < count; ++k) text += piece;
  return text;
}

}  // namespace lp_solve
