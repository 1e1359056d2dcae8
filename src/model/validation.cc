#include "model/validation.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

#include "model/number_site.h"
#include "util/rational.h"

namespace lp_solve {
namespace {

void validate_lengths(const Problem& problem) {
  expect_same_length("row_lower", problem.row_count(), "row_upper", problem.row_upper.size());
  const auto expect_one_a_column = [&](std::string_view name, int length) {
    expect_same_length("col_lower", problem.col_count(), name, length);
  };
  expect_one_a_column("col_upper", problem.col_upper.size());
  expect_one_a_column("cost", problem.cost.size());
  expect_one_a_column("is_integer", problem.is_integer.size());
  expect_one_a_column("is_semicontinuous", problem.is_semicontinuous.size());
  expect_one_a_column("matrix", problem.matrix.line_count());
}

template <class Index>
void validate_bounds(const IndexedVector<Index, double>& bounds, const std::string& side) {
  for (const Index index : bounds.indices()) {
    if (std::isnan(bounds[index])) {
      refuse_number("the " + side + " bound of " + described(index), bounds[index]);
    }
  }
}

void validate_columns(const Problem& problem) {
  RowVector<Col> last_col(problem.row_count(), no_col);
  for (const Col col : problem.cols()) {
    if (!std::isfinite(problem.cost[col])) {
      refuse_number("the cost of " + described(col), problem.cost[col]);
    }
    for (const auto [row, value] : problem.matrix[col]) {
      if (row < 0 || row >= last_col.size()) {
        refuse_index(described(row) + ", in " + described(col) + ",", last_col.size());
      }
      if (!std::isfinite(value)) {
        refuse_number("the entry of " + described(col) + " in " + described(row), value);
      }
      if (last_col[row] == col) {
        throw ModelError(described(col) + " has two entries in " + described(row));
      }
      last_col[row] = col;
    }
  }
}

void validate_terms(const std::vector<Entry<Col>>& terms, int col_count, const std::string& owner) {
  std::vector<Col> cols;
  for (const auto [col, value] : terms) {
    expect_index(col, col_count);
    if (!std::isfinite(value))
      refuse_number("the number of " + described(col) + " in " + owner, value);
    cols.push_back(col);
  }
  std::ranges::sort(cols);
  if (const auto repeated = std::ranges::adjacent_find(cols); repeated != cols.end()) {
    throw ModelError(owner + " has " + described(*repeated) + " twice");
  }
}

void validate_indicators(const Model& model) {
  RowVector<bool> has_one(model.indicators.empty() ? 0 : model.row_count());
  for (const Indicator& indicator : model.indicators) {
    expect_index(indicator.row, model.row_count());
    expect_index(indicator.col, model.col_count());
    if (std::exchange(has_one[indicator.row], true)) {
      throw ModelError(described(indicator.row) + " has two indicators");
    }
  }
}

// It must be spelt as GMP prints it, so that every reader of the text takes it alike.
std::optional<Rational> value_in_lowest_terms(const Fraction& text) {
  Rational value;
  if (value.set_str(text, 10) != 0 || value.get_den() <= 0) return std::nullopt;
  value.canonicalize();
  return value.get_str() == text ? std::optional(value) : std::nullopt;
}

void validate_exact_numbers(const Model& model) {
  const auto refuse = [](std::size_t index, const std::string& fault) {
    throw ModelError("exact number " + std::to_string(index) + " " + fault);
  };
  std::map<NumberSite, std::size_t> unseen;
  for (std::size_t k = 0; k < model.exact_numbers.size(); ++k) {
    if (!unseen.emplace(NumberSite::of(model.exact_numbers[k]), k).second) {
      refuse(k, "has the place of an earlier one");
    }
  }
  for_each_number(model, [&](NumberSite site, double given) {
    const auto listed = unseen.extract(site);
    if (listed.empty()) return;
    const std::size_t k = listed.mapped();
    const std::optional<Rational> value = value_in_lowest_terms(model.exact_numbers[k].value);
    if (!value) return refuse(k, "is not a whole number or a fraction in lowest terms");
    if (given == 0 || std::abs(given) >= least_infinite) {
      refuse(k, "is at a place where the model has zero or infinity");
    }
    if (nearest_double(*value) != given) refuse(k, "does not round to the model's double");
  });
  if (!unseen.empty()) refuse(unseen.begin()->second, "is at a place that the model does not have");
}

}  // namespace

std::string described(Row row) { return "row " + std::to_string(row); }
std::string described(Col col) { return "column " + std::to_string(col); }

void refuse_index(const std::string& described_index, int count) {
  throw ModelError(described_index + " does not exist; the model has " + std::to_string(count));
}

void refuse_number(const std::string& what, double value) {
  throw ModelError(what + (std::isnan(value) ? " is NaN" : " is infinite"));
}

void expect_same_length(std::string_view first_name, std::size_t first_length,
                        std::string_view second_name, std::size_t second_length) {
  if (first_length == second_length) return;
  throw ModelError("lengths differ: " + std::to_string(first_length) + " for " +
                   std::string(first_name) + ", but " + std::to_string(second_length) + " for " +
                   std::string(second_name));
}

std::optional<Model> with_true_infinities(const Model& model) {
  const auto is_true = [](const auto& bounds) {
    return std::all_of(bounds.begin(), bounds.end(),
                       [](double bound) { return with_true_infinity(bound) == bound; });
  };
  if (is_true(model.row_lower) && is_true(model.row_upper) && is_true(model.col_lower) &&
      is_true(model.col_upper)) {
    return std::nullopt;
  }
  const auto mend = [](auto& lower, auto& upper) {
    std::transform(lower.begin(), lower.end(), lower.begin(), with_true_infinity);
    std::transform(upper.begin(), upper.end(), upper.begin(), with_true_infinity);
  };
  Model mended = model;
  mend(mended.row_lower, mended.row_upper);
  mend(mended.col_lower, mended.col_upper);
  return mended;
}

void validate(const SpecialOrderedSet& set, int col_count) {
  if (set.order < 1) throw ModelError("a set has the order " + std::to_string(set.order));
  validate_terms(set.members, col_count, "a set");
}

void validate(const RankedObjective& objective, int col_count) {
  if (!std::isfinite(objective.constant)) {
    refuse_number("the constant of a later objective", objective.constant);
  }
  validate_terms(objective.terms, col_count, "a later objective");
}

void validate(const Options& options, const Problem& problem) {
  for (const auto [col, value] : options.search.start) {
    expect_index(col, problem.col_count());
    if (!std::isfinite(value)) refuse_number("the start of " + described(col), value);
  }
}

void validate(const Model& model) {
  validate_lengths(model);
  if (!std::isfinite(model.cost_offset)) refuse_number("cost_offset", model.cost_offset);
  validate_bounds(model.row_lower, "lower");
  validate_bounds(model.row_upper, "upper");
  validate_bounds(model.col_lower, "lower");
  validate_bounds(model.col_upper, "upper");
  validate_columns(model);
  for (const SpecialOrderedSet& set : model.sets) validate(set, model.col_count());
  for (const RankedObjective& later : model.later_objectives) validate(later, model.col_count());
  validate_indicators(model);
  if (!model.exact_numbers.empty()) validate_exact_numbers(model);
}

}  // namespace lp_solve
