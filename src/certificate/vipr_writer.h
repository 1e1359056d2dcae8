// Writes a proof in the VIPR 1.0 format (Cheung, Gleixner and Steffy 2017), one step at a time. It
// numbers the constraints and follows their assumptions, but checks nothing.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "exact/exact_point.h"
#include "lp_solve/model.h"

namespace lp_solve {

// A constraint that has been written.
struct Fact {
  bool rests_on(int level) const { return mpz_tstbit(assumptions.get_mpz_t(), level) != 0; }

  std::int64_t number = -1;
  Integer assumptions{};  // a bit for the level of each
};

// A bound on a column or a row. The two bounds of an equation may share one fact.
struct ProvedBound {
  Rational value;
  Fact fact;
};
using ProvedBounds = BySide<std::optional<ProvedBound>>;

// A weighted sum of facts, none of them twice. It is a lower bound if lower bounds have positive
// weights and upper bounds negative ones, and an upper bound if it is the other way round.
class Premises {
 public:
  void add(const Fact& fact, const Rational& weight);
  // Takes the bound that suits a sum which is a lower bound.
  void add(const ProvedBounds& bounds, const Rational& weight);

 private:
  friend class ViprWriter;

  std::string text_;
  int count_ = 0;
  Integer assumptions_;
};

// The text of a constraint.
struct Statement {
  static Statement bound(const ExactLine<Col>& terms, Side side, const Rational& value);
  static Statement equation(const ExactLine<Col>& terms, const Rational& value);
  static Statement objective_bound(Side side, const Rational& value);
  static Statement absurdity() { return {"G 1 0"}; }

  std::string text;
};

struct StatedProblem {
  ColVector<ProvedBounds> col_bounds;
  RowVector<ProvedBounds> row_bounds;
};

class ViprWriter {
 public:
  explicit ViprWriter(CertificateSink& sink) : sink_(sink) {}

  // Writes the problem, which has no constant, and the claim: that this point is optimal or, with
  // none, that there is no solution. The model gives the names and the integers.
  StatedProblem begin(const Model& model, const ExactProblem& problem, const ExactPoint* optimum);
  void finish();

  Fact assume(const Statement& statement, int level);
  Fact sum(const Statement& statement, const Premises& premises);
  // The sum must have integral coefficients on integer columns, so that its side may be rounded.
  Fact rounded_sum(const Statement& statement, const Premises& premises);

  // A fact that holds under an assumption.
  struct Case {
    Fact assumption;
    Fact conclusion;
  };
  // The assumptions must be the two sides of a split, and of this level.
  Fact join(const Statement& statement, const Case& first, const Case& second, int level);
  // States that only points at least as good as the optimum matter.
  Fact objective_at_most(const Rational& optimum);

 private:
  void write_names(const Model& model);
  ProvedBounds state(const ExactLine<Col>& terms, const ExactBounds& bounds, bool as_equation);
  Fact write(const Statement& statement, std::string_view reason, Integer assumptions);
  Fact write_sum(const Statement& statement, std::string_view rule, const Premises& premises);
  void put(std::string_view text);
  void flush();

  CertificateSink& sink_;
  std::string buffer_;
  std::int64_t flushed_bytes_ = 0;
  std::int64_t step_count_offset_ = 0;
  std::int64_t stated_count_ = 0;
  std::int64_t next_number_ = 0;
};

}  // namespace lp_solve
