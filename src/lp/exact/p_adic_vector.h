// A vector of fractions, known by more and more of its digits in a prime base. With enough digits
// the fractions can be told from them (rational reconstruction; Wang 1981).
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lp/exact/rational_vector.h"

namespace lp_solve {

class PAdicVector {
 public:
  PAdicVector(int size, std::uint64_t prime) : size_(size), powers_{Integer(prime)} {}

  // Takes the next higher digit of each entry. A digit may be negative.
  void append(std::vector<std::int64_t> digits);
  int digit_count() const { return static_cast<int>(digits_.size()); }

  // Returns the entries, if they are integers with no further digits.
  RationalVector as_integers();
  // Returns fractions of under half the length of the digits that agree with them, if there are
  // any. They are only likely to be the true ones.
  std::optional<RationalVector> reconstruct();

  std::int64_t work() const { return work_; }

 private:
  Integer value_of(int entry, int first_digit, int count) const;

  int size_;
  std::vector<std::vector<std::int64_t>> digits_;  // by digit, then by entry
  std::vector<Integer> powers_;                    // of the prime: 1, 2, 4, 8 ...
  int hardest_entry_ = 0;                          // at which the last reconstruction failed
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
