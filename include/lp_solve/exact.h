// Exact answers. Under Options::exact the model means its decimals, exactly, and nothing is
// accepted or dropped by a tolerance. Fractions pass as text, so a program needs no library of big
// numbers.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/index.h"

namespace lp_solve {

// A whole number, or a fraction in lowest terms: "-3", "125/11". A missing limit is "inf" or
// "-inf".
using Fraction = std::string;

// A number of the model that its double does not tell, such as 1/3 or a decimal of 20 digits. The
// model's double at that place must be the nearest one, and neither zero nor infinite. Any other
// double stands for the decimal of up to 15 digits that rounds to it, or failing that for itself.
struct ExactNumber {
  enum class Place : std::uint8_t {
    cost,
    cost_offset,
    entry,
    col_lower,
    col_upper,
    row_lower,
    row_upper,
  };
  Place place = Place::entry;
  Row row = no_row;
  Col col = no_col;
  Fraction value;
  int rank = 0;  // of the objective that a cost or an offset belongs to; the first is 0
  bool operator==(const ExactNumber&) const = default;
};

struct ExactInterval {
  Fraction from = "-inf";
  Fraction till = "inf";
};

// The exact values of a result, whose fields of the same names hold the nearest doubles. Duals,
// reduced costs and ranges are filled only if Options::requests asks for them.
struct ExactValues {
  Fraction objective;
  Fraction best_bound;
  std::vector<Fraction> later_objectives;
  ColVector<Fraction> values;
  RowVector<Fraction> activities;
  RowVector<Fraction> duals;
  ColVector<Fraction> reduced_costs;

  // These are those of Ranging.
  RowVector<ExactInterval> right_hand_sides;
  ColVector<ExactInterval> active_bounds;
  ColVector<ExactInterval> costs;
  ColVector<Fraction> entering_values;
};

// Takes a proof in the VIPR 1.0 format while it is being made. The text is a whole proof only if
// Result::is_certified is true. Whatever a function throws ends the solve and reaches its caller.
class CertificateSink {
 public:
  virtual ~CertificateSink() = default;

  virtual void append(std::string_view text) = 0;
  // Replaces as many bytes as the text has. The format counts its steps before it lists them.
  virtual void overwrite(std::int64_t offset, std::string_view text) = 0;
};

}  // namespace lp_solve
