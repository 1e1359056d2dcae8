// One option as the user gave it. Each way of reading its operand throws a UsageError that names
// the option and says what it needs.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "cli/usage_error.h"

namespace lp_solve {

struct Argument {
  std::string name;     // without an attached level
  std::string operand;  // empty if a level was left out
  std::string second_operand;

  double number() const;
  std::optional<double> objective_value() const;  // none for 1e30, with either sign
  double number_from(double least) const;
  double number_between(double above, double below) const;
  std::uint64_t whole_number(std::uint64_t least, std::uint64_t most) const;
  int count(int least, int most) const;
  int level(int most, int if_left_out) const;

  [[noreturn]] void needs(std::string_view what) const;
};

}  // namespace lp_solve
