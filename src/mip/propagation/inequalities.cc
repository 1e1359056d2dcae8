#include "mip/propagation/inequalities.h"

#include <algorithm>

#include "util/enclosure.h"

namespace lp_solve {
namespace {

double greatest_in(const BoundedProblem& model, SignedCol column) {
  return is_negated(column) ? -model.lower[col_of(column)] : model.upper[col_of(column)];
}

bool can_be_broken(std::span<const SignedTerm> terms, double limit, const BoundedProblem& model) {
  double greatest = 0;
  for (const SignedTerm& term : terms)
    greatest += term.coefficient * greatest_in(model, term.column);
  return greatest > limit;
}

bool says_at_most_one(std::span<const SignedTerm> terms, double limit,
                      const BoundedProblem& model) {
  for (const SignedTerm& term : terms) {
    if (term.coefficient != 1 || !model.is_binary(col_of(term.column))) return false;
    if (is_negated(term.column)) ++limit;
  }
  return limit == 1;
}

}  // namespace

Inequalities::Inequalities(const Formulation& formulation, const ColumnBounds& bounds,
                           std::span<const Cut> cuts, bool without_cliques) {
  const Problem& problem = formulation.problem;
  const BoundedProblem model = formulation.within(bounds);
  std::vector<Entry<Col>> costs;
  for (const Col col : problem.cols()) {
    if (problem.cost[col] != 0) costs.push_back({col, problem.cost[col]});
  }
  finish_inequality(append_terms(costs, 1, -problem.cost_offset, bounds));
  origins_.resize(count(), {no_row, 1});

  for (const Row row : problem.rows()) {
    for (const double sign : {1.0, -1.0}) {
      if (model.side(row, sign) == infinity) continue;
      finish_or_drop(append_terms(formulation.rows[row], sign, model.side(row, sign), bounds),
                     model, without_cliques);
      origins_.resize(count(), {row, sign});
    }
  }
  for (const Cut& cut : cuts) {
    finish_or_drop(append_terms(cut.entries, 1, cut.upper, bounds), model, false);
  }
  origins_.resize(count(), {no_row, 1});

  SparseMatrix<Inequality, SignedCol> matrix;
  matrix.reserve(count(), starts_.back());
  for (const Inequality inequality : limits_.indices()) {
    for (const SignedTerm& term : terms(inequality))
      matrix.add_entry(term.column, term.coefficient);
    matrix.finish_line();
  }
  occurrences_ = matrix.transposed(2 * problem.col_count());
}

// Returns the side less the terms of the fixed columns, rounded up.
template <class Entries>
double Inequalities::append_terms(const Entries& entries, double sign, double side,
                                  const ColumnBounds& bounds) {
  Enclosure limit(side);
  for (const auto [col, value] : entries) {
    if (bounds.is_fixed(col)) {
      if (bounds.lower[col] != 0) limit -= product_of(sign * value, bounds.lower[col]);
    } else {
      SignedTerm term = term_of(col, sign * value);
      term.reach = rounded_up_to_float(term.coefficient * (bounds.upper[col] - bounds.lower[col]));
      terms_.push_back(term);
    }
  }
  return limit.upper();
}

void Inequalities::finish_inequality(double limit) {
  const auto comes_first = [](const SignedTerm& left, const SignedTerm& right) {
    return left.reach != right.reach ? left.reach > right.reach : left.column < right.column;
  };
  const auto first = terms_.begin() + starts_.back();
  if (!std::is_sorted(first, terms_.end(), comes_first))
    std::sort(first, terms_.end(), comes_first);
  starts_.push_back(static_cast<int>(terms_.size()));
  limits_.push_back(limit);
}

void Inequalities::finish_or_drop(double limit, const BoundedProblem& model, bool drop_clique) {
  const std::span<const SignedTerm> terms = std::span(terms_).subspan(starts_.back());
  if (!can_be_broken(terms, limit, model) ||
      (drop_clique && says_at_most_one(terms, limit, model))) {
    terms_.resize(starts_.back());
  } else {
    finish_inequality(limit);
  }
}

}  // namespace lp_solve
