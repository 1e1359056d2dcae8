#include "cli/given_values.h"

#include <cmath>

#include "formats/text/numbers.h"
#include "report/numbers.h"

namespace lp_solve {

std::vector<Violation> violations_of_printed(const Model& model,
                                             const std::vector<Entry<Col>>& values) {
  constexpr int most_digits = 17;
  int digits = 6;
  for (const auto [col, value] : values) {
    if (value == std::rint(value)) continue;
    while (digits < most_digits && number_or_nan(general_notation(value, digits)) != value)
      ++digits;
  }
  return violations_of(model, values, digits);
}

std::vector<Entry<Col>> with_zeros_added(const Model& model,
                                         const std::vector<Entry<Col>>& values) {
  std::vector<Entry<Col>> all;
  for (const Col col : model.cols()) all.push_back({col, 0});
  for (const auto [col, value] : values) all[col].value = value;
  return all;
}

}  // namespace lp_solve
