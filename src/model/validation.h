// The checks on what a program passes in. Each throws ModelError.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "lp_solve/model_error.h"
#include "lp_solve/options.h"

namespace lp_solve {

// "row 3" or "column 3".
std::string described(Row row);
std::string described(Col col);

[[noreturn]] void refuse_index(const std::string& described_index, int count);

template <class Index>
void expect_index(Index index, int count) {
  if (index < 0 || index >= count) refuse_index(described(index), count);
}

// From this size up a number is infinite, as it is in a file.
constexpr double least_infinite = 1e30;

// `what` is, for instance, "the cost of column 3".
[[noreturn]] void refuse_number(const std::string& what, double value);

constexpr double with_true_infinity(double bound) {
  if (bound >= least_infinite) return infinity;
  return bound <= -least_infinite ? -infinity : bound;
}

// Returns a copy with true infinities, if the model has a finite bound that stands for one.
std::optional<Model> with_true_infinities(const Model& model);

void validate(const SpecialOrderedSet& set, int col_count);
void validate(const RankedObjective& objective, int col_count);

void validate(const Options& options, const Problem& problem);

// A model that has passed the checks, with true infinities. It refers to the original if it can.
class ValidModel {
 public:
  explicit ValidModel(const Model& model) : given_(model) {
    validate(model);
    mended_ = with_true_infinities(model);
  }

  const Model& operator*() const { return mended_ ? *mended_ : given_; }

 private:
  const Model& given_;
  std::optional<Model> mended_;
};

}  // namespace lp_solve
