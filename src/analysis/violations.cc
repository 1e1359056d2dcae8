// Judges given values against a model, with nothing that the solver has computed.
#include <cmath>
#include <optional>
#include <vector>

#include "analysis/explain/requirements.h"
#include "lp_solve/explain.h"
#include "model/check.h"
#include "model/validation.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

// Returns how far a number may be from a value that shows its first digits.
double printing_error(double value, int digits) {
  const double size = std::abs(value);
  if (digits == 0 || size == 0) return long_number_error * size;
  double last_place = 1;
  while (last_place <= size) last_place *= 10;
  while (last_place / 10 > size) last_place /= 10;
  for (int k = 0; k < digits; ++k) last_place /= 10;
  const bool is_printed_in_full = last_place > 1 && std::fmod(size, last_place) != 0;
  return long_number_error * size + (is_printed_in_full ? 0 : last_place / 2);
}

// Returns by how much the value passes the limits, with the sign of a Violation, or 0 if it may
// meet them within the tolerance.
double excess_over(const Enclosure& value, Bounds limits) {
  if (certain_violation(value, limits.lower, limits.upper) <= feasibility_tolerance) return 0;
  const double limit = value.nearest() > limits.upper ? limits.upper : limits.lower;
  return (value - Enclosure(limit)).nearest();
}

class PointJudge {
 public:
  PointJudge(const Model& model, const std::vector<Entry<Col>>& values, int digits)
      : model_(model), values_(model.col_count()) {
    for (const auto [col, value] : values) {
      if (!model.is_integer[col]) {
        values_[col] = Enclosure(value).widened(printing_error(value, digits));
      } else if (distance_to_integer(value) <= integrality_margin) {
        values_[col] = Enclosure(nearest_integer(value));
      } else {
        values_[col] = Enclosure(value);
      }
    }
  }

  std::vector<Violation> violations() {
    judge_rows();
    for (const Col col : model_.cols()) {
      if (const std::optional<Enclosure>& value = values_[col]) judge_column(col, *value);
    }
    for (int set = 0; set < std::ssize(model_.sets); ++set) judge_set(set);
    return found_;
  }

 private:
  using Kind = Requirement::Kind;

  void note(Kind kind, int index, double excess) {
    if (excess != 0) found_.push_back({{kind, index}, excess});
  }

  void judge_rows() {
    RowVector<Enclosure> activities(model_.row_count());
    RowVector<Bounds> rest(model_.row_count(), {0, 0});  // what the missing columns may add
    for (const Col col : model_.cols()) {
      const std::optional<Enclosure>& value = values_[col];
      for (const auto [row, entry] : model_.matrix[col]) {
        if (value) {
          activities[row] += Enclosure(entry) * *value;
        } else {
          rest[row] = rest[row] + hull_of(model_, col) * entry;
        }
      }
    }
    for (const auto [row, col, trigger] : model_.indicators) {
      const std::optional<Enclosure>& value = values_[col];
      if (!value || (value->nearest() > 0.5) != trigger) rest[row] = {};
    }
    for (const Row row : model_.rows()) {
      const Bounds limits(model_.row_lower[row] - rest[row].upper,
                          model_.row_upper[row] - rest[row].lower);
      note(Kind::row, row, excess_over(activities[row], limits));
    }
  }

  void judge_column(Col col, const Enclosure& value) {
    const double excess = excess_over(value, {model_.col_lower[col], model_.col_upper[col]});
    if (model_.is_semicontinuous[col]) {
      const double from_zero = excess_over(value, {0, 0});
      note(Kind::semicontinuous, col, std::abs(from_zero) < std::abs(excess) ? from_zero : excess);
    } else {
      note(excess > 0 ? Kind::upper_bound : Kind::lower_bound, col, excess);
    }
    if (model_.is_integer[col]) note(Kind::integer, col, value.fraction().nearest());
  }

  // The members outside the heaviest window would have to be zero.
  void judge_set(int index) {
    const SpecialOrderedSet& set = model_.sets[index];
    std::vector<double> sizes;
    for (const Entry<Col> member : set.members) {
      sizes.push_back(std::abs(values_[member.index].value_or(Enclosure()).nearest()));
    }
    Enclosure window;
    Enclosure total;
    Enclosure heaviest;
    for (int last = 0; last < std::ssize(sizes); ++last) {
      total += Enclosure(sizes[last]);
      window += Enclosure(sizes[last]);
      if (last >= set.order) window -= Enclosure(sizes[last - set.order]);
      if (window.nearest() > heaviest.nearest()) heaviest = window;
    }
    note(Kind::set, index, excess_over(total - heaviest, {0, 0}));
  }

  const Model& model_;
  ColVector<std::optional<Enclosure>> values_;
  std::vector<Violation> found_;
};

}  // namespace

std::vector<Violation> violations_of(const Model& model, const std::vector<Entry<Col>>& values,
                                     int digits) {
  for (const Entry<Col> given : values) expect_index(given.index, model.col_count());
  return PointJudge(*ValidModel(model), values, digits).violations();
}

}  // namespace lp_solve
