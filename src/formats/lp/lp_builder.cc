#include "formats/lp/lp_builder.h"

#include <array>
#include <utility>
#include <vector>

#include "formats/lp/lp_tokens.h"
#include "formats/lp/syntax_errors.h"
#include "formats/removal.h"
#include "util/huge_pages.h"

namespace lp_solve {

LpBuilder::LpBuilder(const ReadOptions& options, Diagnostics& diagnostics)
    : diagnostics_(diagnostics),
      draft_(diagnostics, options.keep_exact_numbers),
      expressions_(draft_, diagnostics),
      bounds_(options.dialect, draft_, diagnostics),
      declarations_(draft_, is_used_, diagnostics),
      sets_(draft_, diagnostics) {}

void LpBuilder::reserve(std::size_t text_bytes) {
  constexpr std::size_t bytes_per_nonzero = 12;
  constexpr std::size_t bytes_per_line = 32;  // a row or a column
  const std::size_t nonzeros = text_bytes / bytes_per_nonzero;
  const auto lines = static_cast<int>(text_bytes / bytes_per_line);
  draft_.reserve(lines / 2, lines);
  rows_ = {{0}, empty_vector_with_room<Col>(nonzeros), empty_vector_with_room<double>(nonzeros)};
}

void LpBuilder::set_sense(Token label) {
  const std::optional<Sense> sense = label.size == 0 ? Sense::maximize : sense_named(label.text());
  if (!sense)
    diagnostics_.fail(label.start, {"the objective comes first; expected 'max:' or 'min:'"});
  draft_.model().sense = *sense;
}

void LpBuilder::set_objective(Token label) {
  Expression objective = expressions_.pop();
  set_sense(label);
  Model& model = draft_.model();
  if (label.size == 0 && model.col_count() > 0) {
    const std::string_view first_name = draft_.col_names()[Col{0}];
    if (sense_named(first_name) && *objective.start == first_name.front()) {
      diagnostics_.fail(objective.start + first_name.size(),
                        {"expected ':' after '", first_name, "'"});
    }
  }
  draft_.check_coefficient(objective.constant, objective.start);
  model.cost_offset = objective.constant.nearest() + 0;
  WideValues<Col> wide_costs;
  expressions_.for_each_term(objective, [&](Col col, const auto& value) {
    wide_costs.add(col, model.cost[col], value);
    mark_used(col);
  });
  for (const auto& [col, cost] : wide_costs) model.cost[col] = cost.nearest();
  draft_.keep_objective(0, wide_costs, objective.constant, objective.start);
  expressions_.end_statement();
}

RankedObjective& LpBuilder::open_later_objective(Token sense) {
  const std::optional<Sense> named = sense_named(sense.text());
  if (!named) diagnostics_.fail(sense.start, {"expected 'max:' or 'min:' after 'then'"});
  return draft_.model().later_objectives.emplace_back(RankedObjective{*named});
}

void LpBuilder::add_later_objective(Token sense) {
  Expression sum = expressions_.pop();
  draft_.check_coefficient(sum.constant, sum.start);
  gather_terms(sum);
  RankedObjective& objective = open_later_objective(sense);
  const auto rank = static_cast<int>(draft_.model().later_objectives.size());
  draft_.keep_objective(rank, row_.wide_sums(), sum.constant, sum.start);
  objective.terms = row_.take();
  objective.constant = sum.constant.nearest() + 0;
  expressions_.end_statement();
}

void LpBuilder::set_condition(Token relation) {
  const Expression value = expressions_.pop();
  Expression variable = expressions_.pop();
  const bool is_plain = variable.term_count == 1 && variable.constant.is_zero() &&
                        value.term_count == 0 && relation_of(relation) == Relation::equal;
  if (is_plain) gather_terms(variable);
  const std::vector<Entry<Col>> terms = row_.take();
  if (terms.size() != 1 || terms.front().value != 1) {
    diagnostics_.fail(variable.start, {"the condition before '->' must be a binary variable and ",
                                       "its value, as in 'open = 0'"});
  }
  condition_ = {terms.front().index, value.constant.nearest(), variable.start};
  expressions_.end_statement();
}

void LpBuilder::add_constraint(Token label, Token relation) {
  Expression right = expressions_.pop();
  Expression left = expressions_.pop();
  // Variables go to the left and constants to the right, unless the left side has no variable.
  const bool flip = left.term_count == 0 && right.term_count > 0;
  Comparison side{relation_of(relation), std::move(right.constant) - left.constant};
  if (flip) {
    side.relation = mirrored(side.relation);
    side.limit.negate();
  } else if (right.term_count > 0) {
    right.scale.negate();
    expressions_.join_terms(left, right);
  }
  add_relation(label, flip ? right : left, {&side, 1}, side.limits(), left.start);
}

void LpBuilder::add_range(Token label, Token first_relation, Token second_relation) {
  const Expression right = expressions_.pop();
  Expression body = expressions_.pop();
  const Expression left = expressions_.pop();
  if (left.term_count > 0 || right.term_count > 0) {
    fail_at_line_break(first_relation.start, diagnostics_);
    diagnostics_.fail(
        second_relation.start,
        {"between two relations only the middle may hold variables; is a ';' missing?"});
  }
  const std::array<Comparison, 2> sides{
      {{mirrored(relation_of(first_relation)), left.constant - body.constant},
       {relation_of(second_relation), right.constant - body.constant}}};
  add_relation(label, body, sides, draft_.range_between(sides[0], sides[1], second_relation.start),
               left.start);
}

void LpBuilder::add_relation(Token label, Expression& body, std::span<const Comparison> sides,
                             Bounds limits, Place start) {
  const bool labelled = label.size > 0;
  if (labelled) start = label.start;
  draft_.check_limits(limits, start);
  if (const std::optional<Condition> condition = std::exchange(condition_, std::nullopt)) {
    const Row row = add_row(label, body, sides, limits, labelled ? start : condition->place);
    draft_.add_indicator(row, condition->col, condition->value, condition->place);
    expressions_.end_statement();
    return;
  }
  LoneTerm single;
  if (body.term_count == 1) {
    expressions_.for_each_term(body, [&](Col col, const auto& value) {
      single = {col, ExactDecimal(value)};
    });
    draft_.check_coefficient(single.coefficient, body.start);
    // A number that rounds to zero must not decide what follows.
    draft_.check_exactness(single.coefficient, body.start);
    for (const Comparison& side : sides) draft_.check_exactness(side.limit, start);
  }
  const bool has_single = single.coefficient.nearest() != 0;
  const bool holds_at_zero = limits.lower <= 0 && limits.upper >= 0;
  const bool is_constant = body.term_count <= 1 && !has_single;
  if (is_constant && !holds_at_zero) {
    diagnostics_.warn("impossible relations", start, {"this relation can never hold"});
  }

  if (labelled || body.term_count != 1 || (is_constant && !holds_at_zero)) {
    const Row row = add_row(label, body, sides, limits, start);
    if (has_single) bounds_.add_labelled(single, sides, row, label.text());
  } else if (!is_constant) {
    for (const Comparison& side : sides) bounds_.add(single, side, start);
  }
  expressions_.end_statement();
}

void LpBuilder::gather_terms(Expression& sum) {
  expressions_.for_each_term(sum, [this](Col col, const auto& value) {
    row_.add(col, value);
    mark_used(col);
  });
}

Row LpBuilder::add_row(Token label, Expression& body, std::span<const Comparison> sides,
                       Bounds limits, Place start) {
  gather_terms(body);
  draft_.check_count(rows_.nonzero_count() + row_.size(), "nonzeros", start);
  const Row row = draft_.add_row(label.text(), sides.front().relation, limits, start);
  if (draft_.is_exact()) {
    draft_.keep_entries(row, row_.wide_sums(), start);
    for (const Comparison& side : sides) draft_.keep_limit(row, side, {start});
  }
  row_.move_to(rows_);
  return row;
}

void LpBuilder::add_side(Token label, Token relation) {
  const Expression limit = expressions_.pop();
  const Row row = draft_.row_names().find(label.text());
  if (row == no_row) {
    diagnostics_.fail(label.start, {"no earlier row is named '", label.text(), "'"});
  }
  if (limit.term_count > 0) diagnostics_.fail(limit.start, {"expected a constant"});
  const Relation side = relation_of(relation);
  Model& model = draft_.model();
  double& slot = side == Relation::at_most ? model.row_upper[row] : model.row_lower[row];
  if (side == Relation::equal || is_finite_number(slot)) {
    diagnostics_.fail(relation.start,
                      {"row '", label.text(), "' already has a limit on this side"});
  }
  const Comparison comparison{side, limit.constant};
  draft_.check_limits(comparison.limits(), limit.start);
  slot = comparison.rounded_limit();
  draft_.keep_limit(row, comparison, {limit.start});
  bounds_.note_side(row, comparison);
}

void LpBuilder::skip_empty_statement(Token label) {
  if (label.size > 0) diagnostics_.fail(label.start, {"expected a constraint after this label"});
}

Model LpBuilder::finish() {
  declarations_.finish();
  sets_.finish();
  expressions_.warn_of_doubtful_names();
  const std::vector<Row> absorbed = bounds_.absorb_labelled();
  bounds_.mend_rounded_crossings();
  draft_.release_names();
  Model& model = draft_.model();
  model.matrix = std::exchange(rows_, {}).transposed(model.col_count());
  draft_.list_exact_numbers();
  remove_rows(model, absorbed);
  return draft_.finish();
}

Model read_lp(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics) {
  LpBuilder builder(options, diagnostics);
  builder.reserve(text.size());
  LpTokens tokens(text, builder.variables(), diagnostics);
  lp_parse(tokens, builder, builder.expressions());
  return builder.finish();
}

}  // namespace lp_solve
