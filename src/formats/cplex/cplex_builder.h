// What the statements of the CPLEX LP format mean. Every constraint is a row, and of repeated
// bounds the last holds.
#pragma once

#include <optional>
#include <string_view>

#include "formats/cplex/layout.h"
#include "formats/cplex/objectives.h"
#include "formats/cplex/stand_ins.h"
#include "formats/line_sum.h"
#include "formats/model_draft.h"
#include "formats/scanner.h"
#include "lp_solve/read.h"

namespace lp_solve {

// A label that was left out is an empty token.
class CplexBuilder {
 public:
  CplexBuilder(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics)
      : layout_(text),
        diagnostics_(diagnostics),
        draft_(diagnostics, options.keep_exact_numbers),
        objectives_(draft_, diagnostics) {}

  const NameTable<Col>& variables() const { return draft_.col_names(); }
  CplexObjectives& objectives() { return objectives_; }

  // The parser carries only doubles, so an exact draft's long numbers wait here, by their place.
  Signed number(Signed signs, Token digits) {
    const Signed rounded = times(signs, digits);
    if (draft_.is_exact()) [[unlikely]]
      keep_digits(rounded, digits);
    return rounded;
  }

  // Terms and constants gather until the objective or a row takes them.
  [[gnu::flatten]] void add_term(double coefficient, Token name) {
    draft_.check_coefficient(coefficient, name.start);
    terms_.add(draft_.column(name.text()), coefficient);
  }
  void add_term(Signed coefficient, Token name) {
    if (long_numbers_.empty()) return add_term(coefficient.value, name);
    add_long_term(coefficient, name);
  }
  void add_constant(Signed constant);

  void set_sense(Token word);
  void set_objective(Token label, Signed constant);
  void set_attribute(Token name, Signed value) {
    objectives_.set_attribute(name, value, exact(value));
  }
  void close_objective(Signed constant);  // one of several
  void rank_objectives();
  void open_section(Token heading);

  void set_condition(Token condition);  // for the next row
  void add_row(Token label, Place start, Token relation, Signed limit);
  void add_range(Token label, Signed left, Token first_relation, Token second_relation,
                 Signed right);

  void set_bound(Token name, Token relation, Signed limit);
  void set_bound(Signed limit, Token relation, Token name);
  void make_free(Token name, Token word);
  void declare(Token name);
  void declare_threshold(Token name, Token relation, Signed threshold);  // Xpress's `x >= 2`

  void add_set(Token label, Token type);
  void add_set_member(Token label, Signed weight);

  void end_at(Token end);
  void warn_of_missing_end();
  Model finish();

 private:
  [[gnu::cold]] void keep_digits(Signed rounded, Token digits);
  ExactDecimal exact(Signed number) const { return long_numbers_.get(number.start, number.value); }
  KeptNumber kept(Signed number) const {
    return long_numbers_.empty() ? KeptNumber(number.value) : KeptNumber(exact(number));
  }
  [[gnu::cold]] void add_long_term(Signed coefficient, Token name);
  void close_row(Token label, Place start, Relation relation, Bounds limits);
  void check_row_start(Place start, Place relation);
  void apply_bound(Token name, Relation relation, const KeptNumber& limit);
  void make_binary(Col col, Place place);

  TextLayout layout_;
  Diagnostics& diagnostics_;
  ModelDraft draft_;
  CplexObjectives objectives_;
  std::optional<Entry<Col>> condition_;
  Token section_{};
  int section_line_ = 0;
  Place objective_ = nullptr;
  Col last_bounded_ = no_col;
  LineSum<Col> terms_;
  ExactDecimal constant_;
  WideValues<Place> long_numbers_;
  UnroundedParts unrounded_;
  RowMatrix rows_;
};

Model read_cplex_lp(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics);

}  // namespace lp_solve
