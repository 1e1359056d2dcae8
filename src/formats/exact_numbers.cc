#include "formats/exact_numbers.h"

#include <cassert>
#include <cmath>

#include "util/decimal.h"

namespace lp_solve {
namespace {

constexpr std::string_view too_small = "is too near to zero to be kept exactly (under 2.3e-308)";
constexpr std::string_view too_long = "has too many digits to be kept exactly (over 1000)";
constexpr std::string_view too_great =
    "comes to 1e30 or more, which would count as infinite, so it cannot be kept exactly";

}  // namespace

std::string_view exactness_fault(const ExactDecimal& number) {
  if (number.is_cut()) return too_long;
  const double nearest = number.nearest();
  if (number.is_zero() || (!number.is_wide() && !std::isfinite(nearest))) return {};
  if (!is_finite_number(nearest)) return too_great;
  return std::isnormal(nearest) ? std::string_view() : too_small;
}

std::string_view exactness_fault(const ExactDecimal& dividend, const ExactDecimal& divisor) {
  for (const ExactDecimal* const part : {&dividend, &divisor}) {
    if (const std::string_view fault = exactness_fault(*part); !fault.empty()) return fault;
  }
  if (dividend.is_zero() || !dividend.is_finite()) return {};
  const double quotient = nearest_quotient(dividend, divisor);
  if (!is_finite_number(quotient)) return too_great;
  return std::isnormal(quotient) ? std::string_view() : too_small;
}

std::string_view literal_exactness_fault(std::string_view text) {
  const ExactDecimal number(text);
  const bool has_underflowed =
      number.is_zero() && text.find_first_of("123456789") < text.find_first_of("eEdD");
  return has_underflowed ? too_small : exactness_fault(number);
}

KeptNumber::KeptNumber(const ExactDecimal& dividend, const ExactDecimal& divisor)
    : nearest_(as_written(nearest_quotient(dividend, divisor))) {
  const bool is_short = !dividend.is_wide() && (divisor.is_one() || divisor.is_minus_one());
  if (is_short || nearest_ == 0 || !std::isfinite(nearest_)) return;
  quotient_ = std::make_shared<const Quotient>(Quotient{dividend, divisor});
}

Rational KeptNumber::fraction() const {
  if (is_plain()) return ExactDecimal(nearest_).fraction();
  return quotient_->dividend.fraction() / quotient_->divisor.fraction();
}

ExactDecimal KeptNumber::decimal() const {
  assert(is_plain() || quotient_->divisor.is_one());
  return is_plain() ? ExactDecimal(nearest_) : quotient_->dividend;
}

bool KeptNumber::is_datum() const {
  if (is_plain() && (std::isinf(nearest_) || short_decimal_of(nearest_))) return true;
  return fraction() == rational_of(nearest_);
}

int KeptNumber::compare_fractions(const KeptNumber& other) const {
  return cmp(fraction(), other.fraction());
}

void KeptNumbers::store(NumberSite site, const KeptNumber& number) {
  if (number.is_plain()) {
    numbers_.erase(site);
  } else {
    numbers_.insert_or_assign(site, number);
  }
}

KeptNumber KeptNumbers::find(NumberSite site, double slot) const {
  const auto found = numbers_.find(site);
  return found == numbers_.end() ? KeptNumber(slot) : found->second;
}

void KeptNumbers::list_in(Model& model) const {
  for_each_number(model, [&](NumberSite site, double slot) {
    const KeptNumber number = get(site, slot);
    if (!number.is_datum()) model.exact_numbers.push_back(site.with(number.fraction().get_str()));
  });
}

}  // namespace lp_solve
