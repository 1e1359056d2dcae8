// Numbers as text. The locale never matters, and nothing prints as -0.
#pragma once

#include <optional>
#include <string>

#include "lp_solve/read.h"
#include "report/figures.h"

namespace lp_solve {

std::string general_notation(double value, int digits = 6);  // printf's %.*g
std::string fixed_notation(double value, int decimals);      // printf's %.*f
std::string shortest_notation(double value);                 // reads back as the same double

// How a dialect prints each kind of number. `digits`, if given, overrides every precision.
class NumberFormat {
 public:
  explicit NumberFormat(Dialect dialect, std::optional<int> digits = std::nullopt)
      : dialect_(dialect), digits_(digits) {}

  std::string value(double number) const { return with_digits(number, 6); }
  std::string objective(double number) const;
  std::string sensitivity(double number) const;  // a dual value or a limit
  std::string fixed(double number, int decimals) const;

  // A fraction prints as it is, whatever the dialect and the digits.
  std::string value(const Figure& x) const { return x.has_fraction() ? x.exact : value(x.nearest); }
  std::string objective(const Figure& x) const {
    return x.has_fraction() ? x.exact : objective(x.nearest);
  }
  std::string sensitivity(const Figure& x) const {
    return x.has_fraction() ? x.exact : sensitivity(x.nearest);
  }

 private:
  std::string with_digits(double number, int usual_digits) const;

  Dialect dialect_;
  std::optional<int> digits_;
};

}  // namespace lp_solve
