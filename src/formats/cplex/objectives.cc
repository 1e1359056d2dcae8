#include "formats/cplex/objectives.h"

#include <algorithm>
#include <span>
#include <string>
#include <utility>

#include "formats/cplex/cplex_tokens.h"
#include "formats/exact_decimal.h"
#include "formats/line_sum.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

constexpr double usual_absolute_tolerance = 1e-6;  // some writers state this default

ExactDecimal weighted(double value, double weight) {
  ExactDecimal product(value);
  product *= ExactDecimal(weight);
  return product;
}

}  // namespace

void CplexObjectives::open(Token label) {
  draft_.check_name(name_in(label));
  written_.push_back({name_in(label)});
}

void CplexObjectives::set_attribute(Token name, Signed value) {
  const std::string_view word = name.text();
  if (!is_finite_number(value.value)) diagnostics_.fail(value.start, {word, " must be finite"});
  if (same_word(word, "priority")) {
    written_.back().priority = value.value;
  } else if (same_word(word, "weight")) {
    written_.back().weight = value.value;
  } else if (!is_one_of(word, {"abstol", "reltol"})) {
    diagnostics_.fail(name.start,
                      {"expected Priority, Weight, AbsTol or RelTol, not '", word, "'"});
  } else if (value.value > (same_word(word, "abstol") ? usual_absolute_tolerance : 0)) {
    diagnostics_.fail(value.start, {word, " must be 0, since each objective is held at its best; ",
                                    "to let one slip, state its limit as a constraint"});
  }
}

void CplexObjectives::close(std::vector<Entry<Col>> terms, double constant) {
  written_.back().terms = std::move(terms);
  written_.back().constant = constant;
}

std::vector<RankedObjective> CplexObjectives::ranked(Sense sense) {
  const Sense opposite = sense == Sense::minimize ? Sense::maximize : Sense::minimize;
  if (written_.empty()) return {{sense}};
  std::stable_sort(written_.begin(), written_.end(),
                   [](const Written& a, const Written& b) { return a.priority > b.priority; });
  std::vector<RankedObjective> objectives;
  LineSum<Col> terms;
  for (auto first = written_.begin(); first != written_.end();) {
    const auto last = std::find_if(first, written_.end(), [&](const Written& objective) {
      return objective.priority != first->priority;
    });
    const bool stands_alone = last == first + 1 && first->weight != 0;
    ExactDecimal constant;
    for (const Written& part : std::span(first, last)) {
      const double weight = stands_alone ? 1 : part.weight;
      for (const auto [col, cost] : part.terms) terms.add(col, weighted(cost, weight));
      constant += weighted(part.constant, weight);
    }
    objectives.push_back({stands_alone && first->weight < 0 ? opposite : sense, terms.take(),
                          constant.nearest() + 0, std::string(first->name)});
    first = last;
  }
  return objectives;
}

}  // namespace lp_solve
