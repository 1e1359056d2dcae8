// A sum that keeps the rounding error of each addition apart, so that cancelling large terms leaves
// the small ones intact (Knuth's two-sum; Ogita, Rump and Oishi 2005). Terms must be finite.
#pragma once

namespace lp_solve {

class CompensatedSum {
 public:
  CompensatedSum() = default;
  explicit CompensatedSum(double start) : sum_(start) {}

  void operator+=(double term) {
    const double total = sum_ + term;
    const double absorbed = total - sum_;
    error_ += (sum_ - (total - absorbed)) + (term - absorbed);
    sum_ = total;
  }
  void operator-=(double term) { *this += -term; }
  double value() const { return sum_ + error_; }

 private:
  double sum_ = 0;
  double error_ = 0;
};

}  // namespace lp_solve
