// What the statements of the LP format mean. A relation in which just one variable is written, and
// that once, is a bound; any other is a row, and so is one with a condition.
#pragma once

#include <optional>
#include <string_view>

#include "formats/line_sum.h"
#include "formats/lp/bounds.h"
#include "formats/lp/declarations.h"
#include "formats/lp/expressions.h"
#include "formats/lp/sets.h"
#include "formats/model_draft.h"
#include "lp_solve/read.h"

namespace lp_solve {

// A label that was left out is an empty token.
class LpBuilder {
 public:
  LpBuilder(const ReadOptions& options, Diagnostics& diagnostics);

  const NameTable<Col>& variables() const { return draft_.col_names(); }
  Expressions& expressions() { return expressions_; }
  LpDeclarations& declarations() { return declarations_; }
  LpSets& sets() { return sets_; }

  void reserve(std::size_t text_bytes);

  void set_sense(Token label);
  RankedObjective& open_later_objective(Token sense);

  // These take their sums from the stack of expressions.
  void set_objective(Token label);
  void add_later_objective(Token sense);
  void set_condition(Token relation);  // `open = 0 ->` makes the next constraint an indicator's
  void add_constraint(Token label, Token relation);
  void add_range(Token label, Token first_relation, Token second_relation);
  void add_side(Token label, Token relation);  // `label: >= 2;` makes an earlier row a range

  void skip_empty_statement(Token label);

  Model finish();

 private:
  struct Condition {
    Col col;
    double value;
    Place place;
  };

  void add_relation(Token label, Expression& body, std::span<const Comparison> sides, Bounds limits,
                    Place start);
  Row add_row(Token label, Expression& body, std::span<const Comparison> sides, Bounds limits,
              Place start);
  void gather_terms(Expression& sum);
  void mark_used(Col col) {
    if (col >= is_used_.size()) is_used_.resize(draft_.model().col_count());
    is_used_[col] = true;
  }

  Diagnostics& diagnostics_;
  ModelDraft draft_;
  ColVector<bool> is_used_;
  Expressions expressions_;
  LpBounds bounds_;
  LpDeclarations declarations_;
  LpSets sets_;
  LineSum<Col> row_;
  RowMatrix rows_;
  std::optional<Condition> condition_;
};

Model read_lp(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics);

}  // namespace lp_solve
