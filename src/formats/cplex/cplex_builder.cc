#include "formats/cplex/cplex_builder.h"

#include <algorithm>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "formats/cplex/cplex_errors.h"
#include "formats/cplex/cplex_tokens.h"
#include "formats/cplex/stand_ins.h"
#include "formats/lp/keywords.h"
#include "formats/removal.h"
#include "formats/text/words.h"

namespace lp_solve {

void CplexBuilder::keep_digits(Signed rounded, Token digits) {
  ExactDecimal value = draft_.literal(digits.text(), digits.start);
  if (rounded.value < 0) value.negate();
  long_numbers_.set(rounded.start, value);
}

void CplexBuilder::add_long_term(Signed coefficient, Token name) {
  draft_.check_coefficient(coefficient.value, name.start);
  terms_.add(draft_.column(name.text()), exact(coefficient));
}

void CplexBuilder::add_constant(Signed constant) {
  draft_.check_coefficient(constant.value, constant.start);
  constant_ += exact(constant);
}

void CplexBuilder::set_sense(Token word) {
  if (std::exchange(objective_, word.start) != nullptr) {
    diagnostics_.fail(word.start, {"a model has only one objective"});
  }
  draft_.model().sense = sense_named(name_in(word)).value_or(Sense::minimize);
}

void CplexBuilder::set_objective(Token label, Signed constant) {
  add_constant(constant);
  draft_.check_name(name_in(label));
  Model& model = draft_.model();
  model.objective_name = name_in(label);
  model.cost_offset = constant_.nearest() + 0;
  draft_.keep_objective(0, terms_.wide_sums(), constant_, objective_);
  unrounded_.cost_offset = std::exchange(constant_, {});
  if (const Col col = draft_.col_names().find(constant_stand_in); col != no_col) {
    unrounded_.stand_in_cost = terms_.sum_at(col);
  }
  for (const auto [col, value] : terms_.take()) model.cost[col] = value;
}

void CplexBuilder::close_objective(Signed constant) {
  add_constant(constant);
  objectives_.close(ExactSum(terms_, std::exchange(constant_, {})));
}

void CplexBuilder::rank_objectives() {
  Model& model = draft_.model();
  const std::vector<BlendedObjective> objectives = objectives_.ranked(model.sense);
  for (int rank = 1; const auto& [sense, sum, name] : std::span(objectives).subspan(1)) {
    model.later_objectives.push_back(
        {sense, sum.terms, sum.constant.nearest() + 0, std::string(name)});
    draft_.keep_objective(rank++, sum.wide_terms, sum.constant, objective_);
  }
  const BlendedObjective& first = objectives.front();
  for (const Entry<Col> term : first.sum.terms) terms_.add(term.index, first.sum.exact(term));
  constant_ = first.sum.constant;
  set_objective({}, {});
  model.sense = first.sense;
  model.objective_name = first.name;
}

void CplexBuilder::set_condition(Token condition) {
  const std::string_view text = condition.text().substr(0, condition.size - 2);  // no arrow
  const std::size_t equals = text.find('=');
  condition_ = {draft_.column(trimmed(text.substr(0, equals))),
                number_or_nan(trimmed(text.substr(equals + 1)))};
}

void CplexBuilder::open_section(Token heading) {
  section_ = heading;
  section_line_ = diagnostics_.line_of(heading.start);
}

void CplexBuilder::add_row(Token label, Place start, Token relation, Signed limit) {
  if (label.size == 0) check_row_start(start, relation.start);
  const Comparison side{relation_of(relation), exact(limit) - constant_};
  const Row row{draft_.model().row_count()};
  unrounded_.row_limits.set(row, side.limit);
  draft_.keep_limit(row, side, {limit.start});
  close_row(label, start, side.relation, side.limits());
}

void CplexBuilder::add_range(Token label, Signed left, Token first_relation, Token second_relation,
                             Signed right) {
  if (label.size == 0) check_row_start(left.start, second_relation.start);
  const Comparison first{mirrored(relation_of(first_relation)), exact(left) - constant_};
  const Comparison second{relation_of(second_relation), exact(right) - constant_};
  const Row row{draft_.model().row_count()};
  unrounded_.row_limits.set(row, first.limit);
  draft_.keep_limit(row, first, {left.start});
  draft_.keep_limit(row, second, {right.start});
  close_row(label, left.start, first.relation,
            draft_.range_between(first, second, second_relation.start));
}

// Nothing marks a constraint's end, so `x >= 2 y` would lend its y to an unlabelled one after it.
void CplexBuilder::check_row_start(Place start, Place relation) {
  if (draft_.model().row_count() == 0 || layout_.starts_line(start)) return;
  if (is_among('\n', {start, relation})) {
    diagnostics_.fail(start, {"only a number may follow a relation, and then a new line"});
  }
  if (diagnostics_.line_of(start) == section_line_) return;
  diagnostics_.warn("constraints within a line", start,
                    {"only a number may follow a relation, so a new constraint starts here"});
}

void CplexBuilder::close_row(Token label, Place start, Relation relation, Bounds limits) {
  draft_.check_count(rows_.nonzero_count() + terms_.size(), "nonzeros", start);
  if (draft_.is_exact()) {
    draft_.keep_entries(Row{rows_.line_count()}, terms_.wide_sums(), start);
    long_numbers_.clear();
  }
  terms_.move_to(rows_);
  constant_ = {};
  const Row row =
      draft_.add_row(name_in(label), relation, limits, label.size > 0 ? label.start : start);
  if (const std::optional<Entry<Col>> condition = std::exchange(condition_, std::nullopt)) {
    draft_.add_indicator(row, condition->index, condition->value, start);
  }
}

void CplexBuilder::set_bound(Token name, Token relation, Signed limit) {
  apply_bound(name, relation_of(relation), kept(limit));
}

void CplexBuilder::set_bound(Signed limit, Token relation, Token name) {
  apply_bound(name, mirrored(relation_of(relation)), kept(limit));
}

void CplexBuilder::apply_bound(Token name, Relation relation, const KeptNumber& limit) {
  const Col col = last_bounded_ = draft_.column(name.text());
  if (relation != Relation::at_most) draft_.set_lower_bound(col, limit, name.start);
  if (relation != Relation::at_least) draft_.set_upper_bound(col, limit, name.start);
}

// CBC writes an upper bound alone as `x <= 2` and then `x Free`, so such a bound stays.
void CplexBuilder::make_free(Token name, Token word) {
  if (!same_word(word.text(), "free")) {
    check_for_foreign_comment(name.start, layout_, diagnostics_);
    diagnostics_.fail(name.start,
                      {"expected a bound or a section heading, not '", name.text(), "'"});
  }
  const Col col = draft_.column(name.text());
  if (draft_.has_lower_bound(col) || !draft_.has_upper_bound(col)) {
    draft_.override_bounds(col, -infinity, infinity, word.text(), name.start);
    return;
  }
  draft_.set_lower_bound(col, -infinity, name.start);
  if (col == last_bounded_) return;
  diagnostics_.warn("kept upper bounds", name.start,
                    {"'", name.text(), "' keeps its earlier upper bound, which some solvers drop"});
}

void CplexBuilder::declare(Token name) {
  draft_.check_name(name.text());
  const Col col = variables().find(name.text());
  if (col == no_col) {
    check_unknown_declared_name(name, section_, layout_, variables(), diagnostics_);
    draft_.warn_of_unused(name.text());
    return;
  }
  if (declares_semicontinuous(section_.kind)) draft_.model().is_semicontinuous[col] = true;
  if (section_.kind != CPLEX_SEMIS) draft_.make_integer(col, name.start);
  if (section_.kind == CPLEX_BINARIES) make_binary(col, name.start);
}

// The variable is 0 or at least the threshold. Its own lower bound holds too, and may rule out 0.
void CplexBuilder::declare_threshold(Token name, Token relation, Signed threshold) {
  if (!declares_semicontinuous(section_.kind) || relation_of(relation) != Relation::at_least) {
    diagnostics_.fail(relation.start, {"unexpected '", relation.text(), "'; constraints come ",
                                       "under Subject To, and bounds under Bounds"});
  }
  declare(name);
  const Col col = variables().find(name.text());
  if (col == no_col) return;
  Model& model = draft_.model();
  if (model.col_lower[col] > 0) model.is_semicontinuous[col] = false;
  draft_.set_lower_bound(col, std::max<KeptNumber>({draft_.lower_bound(col), kept(threshold), 0.0}),
                         name.start);
}

// Bounds within [0, 1] hold, since writers fix a binary variable that way.
void CplexBuilder::make_binary(Col col, Place place) {
  draft_.override_bounds(col, std::max<KeptNumber>(draft_.lower_bound(col), 0),
                         std::min<KeptNumber>(draft_.upper_bound(col), 1), section_.text(), place);
}

void CplexBuilder::add_set(Token label, Token type) {
  const double order = parse_number(name_in(type).substr(1)).value_or(0);
  const auto priority = static_cast<double>(draft_.model().sets.size() + 1);
  draft_.add_set(name_in(label), order, priority, type.start);
}

void CplexBuilder::add_set_member(Token label, Signed weight) {
  draft_.add_set_member(draft_.column(name_in(label)), weight.value, label.start);
}

void CplexBuilder::end_at(Token end) {
  check_text_after_end(end, layout_, variables(), diagnostics_);
}

void CplexBuilder::warn_of_missing_end() {
  const std::string_view text = layout_.text();
  diagnostics_.warn("missing ends", &text[text.find_last_not_of(" \t\n")] + 1,
                    {"there is no End, so the file may have been cut short"});
}

Model CplexBuilder::finish() {
  draft_.release_names();
  Model& model = draft_.model();
  model.matrix = std::exchange(rows_, {}).transposed(model.col_count());
  const std::vector<Col> folded = fold_stand_ins(draft_, std::move(unrounded_));
  draft_.list_exact_numbers();
  remove_columns(model, folded);
  return draft_.finish();
}

Model read_cplex_lp(std::string_view text, const ReadOptions& options, Diagnostics& diagnostics) {
  CplexBuilder builder(text, options, diagnostics);
  CplexTokens tokens(text, builder.variables(), diagnostics);
  cplex_parse(tokens, builder);
  warn_of_constant_in_comment(text, diagnostics);
  return builder.finish();
}

}  // namespace lp_solve
