#include "cli/argument.h"

#include <charconv>
#include <cmath>
#include <optional>

#include "formats/text/numbers.h"
#include "formats/text/words.h"
#include "report/concat.h"

namespace lp_solve {

double Argument::number() const {
  const std::optional<double> value = parse_number(operand);
  if (!value || !std::isfinite(*value)) needs("a number");
  return *value;
}

std::optional<double> Argument::objective_value() const {
  const std::optional<double> value = parse_number(operand);
  if (!value) needs("a number");
  return std::isinf(*value) ? std::nullopt : value;
}

double Argument::number_from(double least) const {
  const double value = number();
  if (value < least) needs(concat("a number of at least ", least));
  return value;
}

double Argument::number_between(double above, double below) const {
  const double value = number();
  if (value <= above || value >= below)
    needs(concat("a number above ", above, " and below ", below));
  return value;
}

std::uint64_t Argument::whole_number(std::uint64_t least, std::uint64_t most) const {
  std::uint64_t value = 0;
  const auto [stop, error] = std::from_chars(operand.data(), end_of(operand), value);
  if (error != std::errc{} || stop != end_of(operand) || value < least || value > most) {
    needs(concat("a whole number from ", least, " to ", most));
  }
  return value;
}

int Argument::count(int least, int most) const {
  return static_cast<int>(whole_number(least, most));
}

int Argument::level(int most, int if_left_out) const {
  return operand.empty() ? if_left_out : count(0, most);
}

void Argument::needs(std::string_view what) const {
  throw UsageError(concat(name, " needs ", what, ", not ", in_quotes(operand)));
}

}  // namespace lp_solve
