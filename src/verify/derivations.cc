#include "verify/derivations.h"

#include <algorithm>
#include <iterator>
#include <span>
#include <string>

namespace lp_solve {
namespace {

void unite(std::vector<std::int64_t>& set, const std::vector<std::int64_t>& other) {
  if (std::ranges::includes(set, other)) return;
  std::vector<std::int64_t> both;
  std::ranges::set_union(set, other, std::back_inserter(both));
  set = std::move(both);
}

std::string spelt_limit(const ProofLimit& limit) {
  if (limit.relation == Relation::equal) return "= " + limit.side.get_str();
  return (limit.relation == Relation::at_most ? "<= " : ">= ") + limit.side.get_str();
}

}  // namespace

void Derivations::add_given(ProofConstraint constraint) {
  steps_.push_back(std::make_unique<Step>(Step{std::move(constraint), {}}));
}

void Derivations::derive(ProofConstraint constraint) {
  free_expired_steps();
  text_.expect("{");
  Assumptions assumptions = check_reason(constraint);
  text_.expect("}");
  constexpr std::string_view last_user = "-1 or the index of the last step that uses this one";
  if (const std::string_view last = text_.word(last_user); last != "-1") {
    expiries_.emplace(text_.count_in(last, last_user), step_count());
  }
  steps_.push_back(std::make_unique<Step>(Step{std::move(constraint), std::move(assumptions)}));
}

void Derivations::free_expired_steps() {
  for (; !expiries_.empty() && expiries_.top().first < step_count(); expiries_.pop()) {
    steps_[expiries_.top().second].reset();
  }
}

std::int64_t Derivations::read_reference() {
  const std::int64_t index = text_.index_below(step_count(), "the index of a constraint");
  if (steps_[index] == nullptr) {
    text_.fail({"constraint ", std::to_string(index), " is used after its stated last use"});
  }
  return index;
}

Derivations::Assumptions Derivations::check_reason(const ProofConstraint& constraint) {
  const std::string_view reason = text_.word("a reason");
  if (reason == "asm") return {step_count()};
  if (reason == "lin" || reason == "rnd") return check_sum(constraint, reason == "rnd");
  if (reason == "uns") return check_unsplit(constraint);
  if (reason != "sol") text_.fail({"expected asm, lin, rnd, uns or sol, not '", reason, "'"});
  check_cutoff(constraint);
  return {};
}

Derivations::Assumptions Derivations::read_parts() {
  const std::string_view first = text_.word("a count");
  if (first == "weak" || first == "incomplete") {
    text_.fail({"'lin ", first, "' leaves its weights unstated; complete the proof first"});
  }
  Assumptions assumptions;
  indices_.clear();
  for (std::int64_t left = text_.count_in(first, "a count"); left > 0; --left) {
    if (indices_.size() == parts_.size()) parts_.emplace_back();
    WeightedConstraint& part = parts_[indices_.size()];
    const Step& step = *steps_[indices_.emplace_back(read_reference())];
    part.constraint = &step.constraint;
    text_.ratio_in(text_.word("a weight"), part.numerator, part.denominator);
    unite(assumptions, step.assumptions);
  }
  std::ranges::sort(indices_);
  if (const auto twice = std::ranges::adjacent_find(indices_); twice != indices_.end()) {
    text_.fail({"constraint ", std::to_string(*twice), " is in the sum twice"});
  }
  return assumptions;
}

Derivations::Assumptions Derivations::check_sum(const ProofConstraint& constraint,
                                                bool is_rounded) {
  Assumptions assumptions = read_parts();
  std::optional<ProofLimit> limit = sum_.assign(std::span(parts_).first(indices_.size()));
  if (!limit) text_.fail({"the weighted inequalities do not all point the same way"});
  if (is_rounded) {
    if (limit->relation == Relation::equal) text_.fail({"only an inequality can be rounded"});
    limit->round_inward();
  }
  if (!sum_.has_terms() && !limit->admits_zero()) return assumptions;

  if (const Col col = sum_.column_unlike(*constraint.terms); col != no_col) {
    const std::string number = "column " + std::to_string(col);
    text_.fail(
        {"the sum has another coefficient for ", names_[col].empty() ? number : names_[col]});
  }
  if (is_rounded && !is_integral_sum(*constraint.terms, is_integer_)) {
    text_.fail({"rounding needs whole coefficients, on integer variables only"});
  }
  if (!limit->implies(constraint.limit)) {
    text_.fail(
        {"the sum gives ", spelt_limit(*limit), ", and not ", spelt_limit(constraint.limit)});
  }
  return assumptions;
}

Derivations::Assumptions Derivations::check_unsplit(const ProofConstraint& constraint) {
  Assumptions assumptions;
  const auto read_case = [&]() -> const ProofConstraint& {
    const std::int64_t index = read_reference();
    const std::int64_t branch = read_reference();
    if (!steps_[index]->constraint.dominates(constraint)) {
      text_.fail({"constraint ", std::to_string(index), " does not imply this one"});
    }
    Assumptions others = steps_[index]->assumptions;
    std::erase(others, branch);
    unite(assumptions, others);
    return steps_[branch]->constraint;
  };
  const ProofConstraint& first = read_case();
  const ProofConstraint& second = read_case();
  if (!cover_all_points(first, second) && !cover_all_points(second, first)) {
    text_.fail({"the two cases are not '<= t' and '>= t + 1', with t whole, on one integral sum"});
  }
  return assumptions;
}

bool Derivations::cover_all_points(const ProofConstraint& down, const ProofConstraint& up) const {
  return down.limit.relation == Relation::at_most && up.limit.relation == Relation::at_least &&
         down.limit.side.get_den() == 1 && up.limit.side == down.limit.side + 1 &&
         are_same_terms(*down.terms, *up.terms) && is_integral_sum(*down.terms, is_integer_);
}

void Derivations::check_cutoff(const ProofConstraint& constraint) const {
  if (!cutoff_) text_.fail({"the reason 'sol' needs a solution, and the proof has none"});
  if (!are_same_terms(*constraint.terms, *cutoff_->terms) ||
      !cutoff_->limit.implies(constraint.limit)) {
    text_.fail({"the best solution gives only OBJ ", spelt_limit(cutoff_->limit)});
  }
}

void Derivations::expect_conclusion(const ProofConstraint& goal) const {
  if (steps_.empty() || !steps_.back()->constraint.dominates(goal)) {
    text_.fail({"the last constraint does not give the claim"});
  }
  if (const Assumptions& open = steps_.back()->assumptions; !open.empty()) {
    text_.fail({"the last constraint still rests on assumption ", std::to_string(open.front())});
  }
}

}  // namespace lp_solve
