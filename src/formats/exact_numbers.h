// What a reader keeps for ReadOptions::keep_exact_numbers. While a model is read, a double stands
// for the shortest decimal that reads back as it (formats/exact_decimal.h), and only the other
// numbers are stored. Model::exact_numbers is made from both at the end.
#pragma once

#include <compare>
#include <map>
#include <memory>
#include <string_view>

#include "formats/exact_decimal.h"
#include "lp_solve/model.h"
#include "model/number_site.h"

namespace lp_solve {

// Each returns why a number cannot be kept exactly, in words that follow "this number", or nothing.
std::string_view exactness_fault(const ExactDecimal& number);
std::string_view exactness_fault(const ExactDecimal& dividend, const ExactDecimal& divisor);
std::string_view literal_exactness_fault(std::string_view text);

// A number of the finished model: its double, and its exact value if that is being kept.
class KeptNumber {
 public:
  // A double converts by itself, since most numbers are no more than that.
  KeptNumber(double number) : nearest_(number) {}  // NOLINT(*-explicit-*)
  explicit KeptNumber(const ExactDecimal& dividend,
                      const ExactDecimal& divisor = ExactDecimal(1.0));

  double nearest() const { return nearest_; }
  bool is_plain() const { return quotient_ == nullptr; }
  Rational fraction() const;     // it must be finite
  ExactDecimal decimal() const;  // it must have been made with no divisor

  // Says whether the solver can tell the number from its double alone.
  bool is_datum() const;

  friend std::partial_ordering operator<=>(const KeptNumber& a, const KeptNumber& b) {
    const bool doubles_decide = a.nearest_ != b.nearest_ || (a.is_plain() && b.is_plain());
    return doubles_decide ? a.nearest_ <=> b.nearest_ : a.compare_fractions(b) <=> 0;
  }
  friend bool operator==(const KeptNumber& a, const KeptNumber& b) { return std::is_eq(a <=> b); }

 private:
  struct Quotient {
    ExactDecimal dividend;
    ExactDecimal divisor;
  };

  int compare_fractions(const KeptNumber& other) const;

  double nearest_;
  std::shared_ptr<const Quotient> quotient_;  // never of an infinite number
};

// The exact values behind the doubles of a model.
class KeptNumbers {
 public:
  // The caller puts the double in its slot.
  void set(NumberSite site, const KeptNumber& number) {
    if (!number.is_plain() || !numbers_.empty()) store(site, number);
  }
  KeptNumber get(NumberSite site, double slot) const {
    return numbers_.empty() ? KeptNumber(slot) : find(site, slot);
  }

  // Fills Model::exact_numbers. The rows and columns must still be numbered as they were read.
  void list_in(Model& model) const;

 private:
  void store(NumberSite site, const KeptNumber& number);
  KeptNumber find(NumberSite site, double slot) const;

  std::map<NumberSite, KeptNumber> numbers_;
};

}  // namespace lp_solve
