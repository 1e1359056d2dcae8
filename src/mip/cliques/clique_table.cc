#include "mip/cliques/clique_table.h"

#include <algorithm>
#include <array>
#include <utility>

namespace lp_solve {
namespace {

// The table is full at this size. More entries find more conflicts, and cost memory and time at
// every fixing.
constexpr int max_clique_entries = 8'000'000;

}  // namespace

void CliqueTable::add(std::span<const Literal> literals) {
  if (literals.size() < 2 || entry_count() >= max_clique_entries) return;
  const Clique clique{clique_count()};
  for (const Literal literal : literals) {
    members_.push_back(literal);
    cliques_of_[literal].push_back(clique);
  }
  starts_.push_back(static_cast<int>(members_.size()));
}

void CliqueTable::add_implication(Literal cause, Literal effect) {
  if (!in_conflict(cause, negation(effect))) add(std::array{cause, negation(effect)});
}

std::vector<Clique> CliqueTable::longest_first() const {
  std::vector<Clique> order;
  for (const Clique clique : cliques()) order.push_back(clique);
  std::ranges::stable_sort(order, std::greater{},
                           [&](Clique clique) { return members(clique).size(); });
  return order;
}

bool CliqueTable::in_conflict(Literal first, Literal second) const {
  std::span<const Clique> few = cliques_of(first);
  std::span<const Clique> many = cliques_of(second);
  if (few.size() > many.size()) std::swap(few, many);
  auto place = many.begin();
  for (const Clique clique : few) {
    place = std::lower_bound(place, many.end(), clique);
    if (place == many.end()) return false;
    if (*place == clique) return true;
  }
  return false;
}

}  // namespace lp_solve
