#include "formats/cplex/objectives.h"

#include <algorithm>
#include <span>
#include <utility>

#include "formats/cplex/cplex_tokens.h"
#include "formats/exact_decimal.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

constexpr double usual_absolute_tolerance = 1e-6;  // some writers state this default

ExactDecimal weighted(ExactDecimal value, const ExactDecimal& weight) {
  value *= weight;
  return value;
}

}  // namespace

ExactSum::ExactSum(LineSum<Col>& line, ExactDecimal constant_term)
    : wide_terms(line.wide_sums()), terms(line.take()), constant(std::move(constant_term)) {}

void CplexObjectives::open(Token label) {
  draft_.check_name(name_in(label));
  written_.push_back({name_in(label)});
}

void CplexObjectives::set_attribute(Token name, Signed value, const ExactDecimal& exact) {
  const std::string_view word = name.text();
  if (!is_finite_number(value.value)) diagnostics_.fail(value.start, {word, " must be finite"});
  if (same_word(word, "priority")) {
    written_.back().priority = value.value;
  } else if (same_word(word, "weight")) {
    written_.back().weight = exact;
  } else if (!is_one_of(word, {"abstol", "reltol"})) {
    diagnostics_.fail(name.start,
                      {"expected Priority, Weight, AbsTol or RelTol, not '", word, "'"});
  } else if (value.value > (same_word(word, "abstol") ? usual_absolute_tolerance : 0)) {
    diagnostics_.fail(value.start, {word, " must be 0, since each objective is held at its best; ",
                                    "to let one slip, state its limit as a constraint"});
  }
}

void CplexObjectives::close(ExactSum sum) {
  check_exactness(sum, written_.back().name);
  written_.back().sum = std::move(sum);
}

// A cost that rounds to zero is not among the terms, so it would be lost unnoticed.
void CplexObjectives::check_exactness(const ExactSum& sum, std::string_view name) {
  for (const auto& [col, cost] : sum.wide_terms) draft_.check_exactness(cost, name.data());
}

std::vector<BlendedObjective> CplexObjectives::ranked(Sense sense) {
  const Sense opposite = sense == Sense::minimize ? Sense::maximize : Sense::minimize;
  if (written_.empty()) return {{sense}};
  std::stable_sort(written_.begin(), written_.end(),
                   [](const Written& a, const Written& b) { return a.priority > b.priority; });
  std::vector<BlendedObjective> objectives;
  LineSum<Col> terms;
  for (auto first = written_.begin(); first != written_.end();) {
    const auto last = std::find_if(first, written_.end(), [&](const Written& objective) {
      return objective.priority != first->priority;
    });
    const bool stands_alone = last == first + 1 && !first->weight.is_zero();
    ExactDecimal constant;
    for (const Written& part : std::span(first, last)) {
      const ExactDecimal weight = stands_alone ? ExactDecimal(1.0) : part.weight;
      for (const Entry<Col> term : part.sum.terms) {
        terms.add(term.index, weighted(part.sum.exact(term), weight));
      }
      constant += weighted(part.sum.constant, weight);
    }
    objectives.push_back({stands_alone && first->weight.nearest() < 0 ? opposite : sense,
                          ExactSum(terms, std::move(constant)), first->name});
    check_exactness(objectives.back().sum, first->name);
    first = last;
  }
  return objectives;
}

}  // namespace lp_solve
