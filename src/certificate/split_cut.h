// Gomory's mixed-integer cut of a sum of rows, in exact arithmetic and with its proof. It is a
// split cut (Cook, Kannan and Schrijver 1990): some integral sum of columns is either at most t or
// at least t + 1, and the cut follows from each case by adding bounds.
//
// Each column and each row's activity is measured from its nearer bound, by a distance s >= 0. The
// sum of rows then reads  W P + sum of g s = W t + f,  where P is integral and 0 < f < W. If P <=
// t, the sum of g s is at least f. Otherwise it is at most f - W. Either way,
//
//   sum of max(g (W - f), -g f) s >= f (W - f).
#pragma once

#include <optional>
#include <vector>

#include "certificate/proved_problem.h"
#include "lp_solve/observer.h"

namespace lp_solve {

struct LpPoint {
  ColVector<double> values;
  RowVector<double> activities;
};

// The rows with these integral weights, divided by W.
struct RowSumInIntegers {
  ExactLine<Row> weights;
  Integer divisor;
};

class SplitCut {
 public:
  // Returns nothing if a variable has no bound to measure from, or if f is too near to 0 or W.
  static std::optional<SplitCut> of(const RowSumInIntegers& sum, const ProvedProblem& problem,
                                    const LpPoint& point);

  // The cut is `terms >= side`, here in doubles and with a length of 1.
  const std::vector<Entry<Col>>& direction() const { return direction_; }
  // Returns the distance by which the point lies beyond the cut.
  double efficacy() const { return efficacy_; }

  ProvedRow write(const ProvedProblem& problem, ViprWriter& writer) const;

 private:
  // A column, or else a row's activity, with its coefficient in the sum of rows.
  struct Distance {
    Variable variable;
    Integer coefficient;  // g, once split() has run
    Side side = Side::lower;
    Integer weight{};  // in the cut
  };

  SplitCut() = default;
  bool measure(const ProvedProblem& problem, const LpPoint& point);
  bool split(const ProvedProblem& problem);
  bool shorten(const ProvedProblem& problem, const LpPoint& point);
  void round_to_doubles(const LpPoint& point);
  Premises premises_of_case(const ProvedProblem& problem, Side side, const Fact& assumption) const;

  std::vector<Distance> distances_;
  Integer divisor_;
  Rational right_side_;            // W t + f
  BySide<Integer> case_weights_;   // of the two cases: W - f and f, times f's denominator
  ExactLine<Col> integral_terms_;  // P, but for a constant
  Rational integral_limit_;        // t, with that constant
  ExactLine<Col> terms_;
  Rational side_;
  ExactLine<Col> added_bounds_;  // the weights that have shortened the coefficients
  std::vector<Entry<Col>> direction_;
  double efficacy_ = 0;
};

}  // namespace lp_solve
