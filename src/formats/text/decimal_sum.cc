#include "formats/text/decimal_sum.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "formats/text/numbers.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

// digits / 10^decimals
struct Decimal {
  bool negative = false;
  std::string digits;
  std::int64_t decimals = 0;
};

Decimal decimal_of(std::string_view text) {
  Decimal number;
  if (number_or_nan(text) == 0) return number;  // also what underflows, whatever its exponent
  number.negative = text.starts_with('-');
  const std::size_t exponent = text.find_first_of("eEdD");
  bool after_point = false;
  for (const char c : text.substr(0, exponent)) {
    if (is_digit(c)) number.digits += c;
    if (after_point) ++number.decimals;
    after_point |= c == '.';
  }
  if (exponent != std::string_view::npos) {
    number.decimals -= static_cast<std::int64_t>(number_or_nan(text.substr(exponent + 1)));
  }
  return number;
}

// Pads both to the same places, with one to spare for a carry.
void align_decimals(Decimal& a, Decimal& b) {
  const std::int64_t decimals = std::max({a.decimals, b.decimals, std::int64_t{0}});
  for (Decimal* number : {&a, &b}) {
    number->digits.append(decimals - std::exchange(number->decimals, decimals), '0');
  }
  const std::size_t size =
      std::max({a.digits.size(), b.digits.size(), static_cast<std::size_t>(decimals)}) + 1;
  for (Decimal* number : {&a, &b}) number->digits.insert(0, size - number->digits.size(), '0');
}

std::string decimal_text(Decimal number) {
  std::string& text = number.digits;
  text.insert(text.size() - number.decimals, 1, '.');
  text.erase(text.find_last_not_of('0') + 1);
  text.erase(0, std::min(text.find_first_not_of('0'), text.find('.') - 1));
  if (text.ends_with('.')) text.pop_back();
  return number.negative && text != "0" ? '-' + text : text;
}

}  // namespace

std::string decimal_sum(std::string_view a, std::string_view b, bool subtract) {
  Decimal larger = decimal_of(a);
  Decimal smaller = decimal_of(b);
  smaller.negative = smaller.negative != subtract;
  align_decimals(larger, smaller);
  if (larger.digits < smaller.digits) std::swap(larger, smaller);
  const int sign = larger.negative == smaller.negative ? 1 : -1;
  int carry = 0;
  for (std::size_t k = larger.digits.size(); k-- > 0;) {
    const int digit = larger.digits[k] - '0' + sign * (smaller.digits[k] - '0') + carry;
    carry = digit < 0 ? -1 : digit / 10;
    larger.digits[k] = static_cast<char>('0' + digit - 10 * carry);
  }
  return decimal_text(std::move(larger));
}

}  // namespace lp_solve
