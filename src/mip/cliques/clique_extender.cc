#include "mip/cliques/clique_extender.h"

#include <algorithm>

namespace lp_solve {
namespace {

// What one step of a search in a sorted list costs, in entries read in order.
constexpr std::int64_t lookup_cost = 4;

}  // namespace

std::vector<Literal> CliqueExtender::candidates(const CliqueTable& table,
                                                std::span<const Literal> clique) {
  marks_.resize(table.literal_count());
  ++mark_;
  for (const Literal member : clique) marks_[member] = mark_;
  const Literal rarest = std::ranges::min(
      clique, {}, [&](Literal literal) { return table.cliques_of(literal).size(); });

  std::vector<Literal> found;
  work_ += table.for_each_conflict(rarest, [&](Literal other) {
    if (marks_[other] != mark_) found.push_back(other);
    marks_[other] = mark_;
  });
  for (const Literal member : clique) {
    if (member != rarest && !found.empty()) keep_conflicting(table, member, found);
  }
  return found;
}

void CliqueExtender::extend(const CliqueTable& table, std::vector<Literal>& clique,
                            std::vector<Literal> candidates) {
  marks_.resize(table.literal_count());
  while (!candidates.empty()) {
    clique.push_back(candidates.front());
    candidates.erase(candidates.begin());
    keep_conflicting(table, clique.back(), candidates);
  }
}

// Keeps those of `others` that conflict with the literal. It either looks up each pair or marks all
// of the literal's conflicts, whichever is cheaper.
void CliqueExtender::keep_conflicting(const CliqueTable& table, Literal literal,
                                      std::vector<Literal>& others) {
  const std::span<const Clique> cliques = table.cliques_of(literal);
  std::int64_t marking = 0;
  for (const Clique clique : cliques) marking += std::ssize(table.members(clique));
  const std::int64_t looking_up = lookup_cost * std::ssize(others) * std::ssize(cliques);
  work_ += std::min(marking, looking_up) + std::ssize(others) + std::ssize(cliques);

  if (looking_up < marking) {
    std::erase_if(others, [&](Literal other) { return !table.in_conflict(literal, other); });
    return;
  }
  ++mark_;
  table.for_each_conflict(literal, [&](Literal other) { marks_[other] = mark_; });
  std::erase_if(others, [&](Literal other) { return marks_[other] != mark_; });
}

}  // namespace lp_solve
