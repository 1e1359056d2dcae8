// One option as the user gave it. Each way of reading its operand throws a UsageError that names
// the option and says what it needs.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace lp_solve {

class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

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

// A user's text within quotes, clipped, and with nothing in it that a terminal would act on.
std::string in_quotes(std::string_view text);

}  // namespace lp_solve
