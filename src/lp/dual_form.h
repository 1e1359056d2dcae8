// The dual of an LP, as an LP of its own, with a row for each structural variable. When the rows
// far outnumber the columns, its bases are that much smaller. Complementary slackness turns an
// optimal basis of either into one of the other: a variable is nonbasic where a multiplier of its
// bounds is basic.
#pragma once

#include <vector>

#include "lp/simplex/vertex.h"
#include "lp/standard_form.h"

namespace lp_solve {

class DualForm {
 public:
  explicit DualForm(const StandardForm& primal);

  StandardForm take_lp() { return std::move(dual_); }
  VarVector<BasisStatus> primal_basis(const Vertex& dual_vertex) const;

 private:
  // The bound of the primal that one of the dual's variables is the multiplier of.
  struct Bound {
    Var var;
    BasisStatus side;
  };

  void add_multiplier(Bound bound, double cost, double lower, double upper);

  int primal_var_count_;
  StandardForm dual_;
  VarVector<Bound> bounds_;
};

}  // namespace lp_solve
