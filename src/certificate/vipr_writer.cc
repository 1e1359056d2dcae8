#include "certificate/vipr_writer.h"

#include <algorithm>
#include <cassert>
#include <unordered_set>
#include <utility>

namespace lp_solve {
namespace {

constexpr std::size_t buffer_size = std::size_t{1} << 16;
constexpr std::size_t step_count_width = 19;

void append_pair(std::int64_t index, const Rational& value, std::string& text) {
  text += ' ';
  text += std::to_string(index);
  text += ' ';
  const bool is_short = is_integral(value) && value.get_num().fits_slong_p();
  text += is_short ? std::to_string(value.get_num().get_si()) : value.get_str();
}

std::string vector_text(const ExactLine<Col>& terms) {
  std::string text = std::to_string(terms.size());
  for (const auto& [col, value] : terms) append_pair(col, value, text);
  return text;
}

std::string sense_text(Side side) { return side == Side::lower ? "G " : "L "; }

bool is_token(std::string_view name) {
  const auto breaks_token = [](unsigned char byte) {
    return byte <= ' ' || byte == 0x7f || byte == '{' || byte == '}';
  };
  return !name.empty() && std::ranges::none_of(name, breaks_token);
}

bool is_equation(const ExactBounds& bounds) { return bounds.lower && bounds.lower == bounds.upper; }

int side_count(const ExactBounds& bounds) {
  return (bounds.lower ? 1 : 0) + (bounds.upper ? 1 : 0);
}

}  // namespace

void Premises::add(const Fact& fact, const Rational& weight) {
  if (sgn(weight) == 0) return;
  append_pair(fact.number, weight, text_);
  ++count_;
  if (sgn(fact.assumptions) != 0) assumptions_ |= fact.assumptions;
}

void Premises::add(const ProvedBounds& bounds, const Rational& weight) {
  const std::optional<ProvedBound>& bound = bounds[Side::lower * sgn(weight)];
  assert(bound || sgn(weight) == 0);
  if (bound) add(bound->fact, weight);
}

Statement Statement::bound(const ExactLine<Col>& terms, Side side, const Rational& value) {
  return {sense_text(side) + value.get_str() + " " + vector_text(terms)};
}

Statement Statement::equation(const ExactLine<Col>& terms, const Rational& value) {
  return {"E " + value.get_str() + " " + vector_text(terms)};
}

Statement Statement::objective_bound(Side side, const Rational& value) {
  return {sense_text(side) + value.get_str() + " OBJ"};
}

StatedProblem ViprWriter::begin(const Model& model, const ExactProblem& problem,
                                const ExactPoint* optimum) {
  put("VER 1.0\n");
  write_names(model);
  put("INT " + std::to_string(std::ranges::count(model.is_integer, true)) + "\n");
  for (const Col col : model.cols()) {
    if (model.is_integer[col]) put(std::to_string(col) + "\n");
  }
  put("OBJ min\n" + vector_text(nonzeros_of(problem.cost)) + "\n");

  std::int64_t bound_count = 0;
  for (const ExactBounds& bounds : problem.col_bounds) bound_count += side_count(bounds);
  stated_count_ = bound_count;
  for (const ExactBounds& bounds : problem.row_bounds)
    stated_count_ += is_equation(bounds) ? 1 : side_count(bounds);
  put("CON " + std::to_string(stated_count_) + " " + std::to_string(bound_count) + "\n");
  StatedProblem stated;
  for (const Col col : model.cols())
    stated.col_bounds.push_back(state({{col, 1}}, problem.col_bounds[col], false));
  const RowVector<ExactLine<Col>> rows = problem.matrix_by_row();
  for (const Row row : rows.indices()) {
    const ExactBounds& bounds = problem.row_bounds[row];
    stated.row_bounds.push_back(state(rows[row], bounds, is_equation(bounds)));
  }

  if (optimum == nullptr) {
    put("RTP infeas\nSOL 0\n");
  } else {
    const std::string value = optimum->objective.get_str();
    put("RTP range " + value + " " + value + "\nSOL 1\n");
    put("optimum " + vector_text(nonzeros_of(optimum->values)) + "\n");
  }
  put("DER ");
  step_count_offset_ = flushed_bytes_ + std::ssize(buffer_);
  put(std::string(step_count_width, ' ') + "\n");
  return stated;
}

// If any name cannot stand in the file, all columns go by their numbers.
void ViprWriter::write_names(const Model& model) {
  std::unordered_set<std::string> seen;
  bool are_usable = true;
  for (const Col col : model.cols()) {
    const std::string name(model.col_names[col]);
    are_usable = are_usable && is_token(name) && seen.insert(name).second;
  }
  put("VAR " + std::to_string(model.col_count()) + "\n");
  for (const Col col : model.cols()) {
    put(are_usable ? std::string(model.col_names[col]) : "x" + std::to_string(col));
    put("\n");
  }
}

ProvedBounds ViprWriter::state(const ExactLine<Col>& terms, const ExactBounds& bounds,
                               bool as_equation) {
  ProvedBounds stated;
  for (const Side side : both_sides) {
    const std::optional<Rational>& value = bounds[side];
    if (!value) continue;
    if (as_equation && stated.lower) return {stated.lower, stated.lower};
    const Statement statement =
        as_equation ? Statement::equation(terms, *value) : Statement::bound(terms, side, *value);
    stated[side] = {*value, write(statement, "", 0)};
  }
  return stated;
}

void ViprWriter::finish() {
  flush();
  sink_.overwrite(step_count_offset_, std::to_string(next_number_ - stated_count_));
}

Fact ViprWriter::assume(const Statement& statement, int level) {
  return write(statement, "asm", Integer(1) << level);
}

Fact ViprWriter::sum(const Statement& statement, const Premises& premises) {
  return write_sum(statement, "lin ", premises);
}

Fact ViprWriter::rounded_sum(const Statement& statement, const Premises& premises) {
  return write_sum(statement, "rnd ", premises);
}

Fact ViprWriter::join(const Statement& statement, const Case& first, const Case& second,
                      int level) {
  std::string reason = "uns";
  for (const Case* each : {&first, &second}) {
    reason += " " + std::to_string(each->conclusion.number);
    reason += " " + std::to_string(each->assumption.number);
  }
  Integer assumptions = first.conclusion.assumptions | second.conclusion.assumptions;
  mpz_clrbit(assumptions.get_mpz_t(), level);
  return write(statement, reason, std::move(assumptions));
}

Fact ViprWriter::objective_at_most(const Rational& optimum) {
  return write(Statement::objective_bound(Side::upper, optimum), "sol", 0);
}

Fact ViprWriter::write_sum(const Statement& statement, std::string_view rule,
                           const Premises& premises) {
  return write(statement, std::string(rule) + std::to_string(premises.count_) + premises.text_,
               premises.assumptions_);
}

// A constraint of the problem has no reason.
Fact ViprWriter::write(const Statement& statement, std::string_view reason, Integer assumptions) {
  put("c" + std::to_string(next_number_) + " ");
  put(statement.text);
  if (!reason.empty()) {
    put(" { ");
    put(reason);
    put(" } -1");
  }
  put("\n");
  return {next_number_++, std::move(assumptions)};
}

void ViprWriter::put(std::string_view text) {
  buffer_ += text;
  if (buffer_.size() >= buffer_size) flush();
}

void ViprWriter::flush() {
  sink_.append(buffer_);
  flushed_bytes_ += std::ssize(buffer_);
  buffer_.clear();
}

}  // namespace lp_solve
