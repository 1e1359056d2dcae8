#include "mip/cliques/merging.h"

#include <algorithm>

#include "mip/cliques/clique_extender.h"

namespace lp_solve {
namespace {

CliqueTable without_fixed_columns(const CliqueTable& table, const BoundedProblem& model) {
  CliqueTable rest(model.problem.col_count());
  std::vector<Literal> free;
  for (const Clique clique : table.cliques()) {
    free.clear();
    for (const Literal member : table.members(clique)) {
      if (!model.is_fixed(col_of(member))) free.push_back(member);
    }
    rest.add(free);
  }
  return rest;
}

// Knows which cliques of a table lie inside one of those that it was shown.
class CoveredCliques {
 public:
  explicit CoveredCliques(const CliqueTable& table)
      : table_(table), covered_(table.clique_count()), shared_(table.clique_count()) {}

  bool contains(Clique clique) const { return covered_[clique] != 0; }

  // Returns the counted work.
  std::int64_t cover_with(const std::vector<Literal>& literals) {
    std::int64_t work = 0;
    for (const Literal literal : literals) {
      for (const Clique clique : table_.cliques_of(literal)) {
        if (++shared_[clique] == std::ssize(table_.members(clique))) covered_[clique] = 1;
      }
    }
    for (const Literal literal : literals) {
      for (const Clique clique : table_.cliques_of(literal)) shared_[clique] = 0;
      work += 3 * std::ssize(table_.cliques_of(literal));
    }
    return work;
  }

 private:
  const CliqueTable& table_;
  IndexedVector<Clique, bool> covered_;
  IndexedVector<Clique, int> shared_;
};

void find_false_literals(MergedCliques& merged, std::int64_t work_limit,
                         const StopCondition& stop) {
  LiteralVector<int> last_conflict(merged.table.literal_count(), -1);
  for (const Literal literal : last_conflict.indices()) {
    if (merged.work >= work_limit || stop.reached()) return;
    if (merged.table.cliques_of(literal).size() < 2) continue;
    bool is_false = false;
    merged.work += merged.table.for_each_conflict(literal, [&](Literal other) {
      last_conflict[other] = literal;
      is_false = is_false || last_conflict[negation(other)] == literal;
    });
    if (is_false) merged.false_literals.push_back(literal);
  }
}

}  // namespace

MergedCliques merge_cliques(const CliqueTable& table, const BoundedProblem& model,
                            std::int64_t work_limit, const StopCondition& stop) {
  const CliqueTable source = without_fixed_columns(table, model);
  MergedCliques merged{CliqueTable(model.problem.col_count()), {}, 0};
  CliqueExtender extender;
  CoveredCliques covered(source);
  std::vector<Literal> members;
  for (const Clique clique : source.longest_first()) {
    if (covered.contains(clique)) continue;
    if (stop.reached()) break;
    members.assign(source.members(clique).begin(), source.members(clique).end());
    // Stop extending once the table is as large as before. Extended cliques can overlap so much
    // that it grows, which would slow propagation.
    const bool has_room = merged.table.entry_count() < source.entry_count();
    if (merged.work + extender.work() < work_limit) {
      if (has_room) extender.extend(source, members, extender.candidates(source, members));
      merged.work += covered.cover_with(members);
    }
    merged.table.add(members);
  }
  merged.work += extender.work();
  find_false_literals(merged, work_limit, stop);
  merged.work += 10 * static_cast<std::int64_t>(table.entry_count());  // the two copies
  return merged;
}

}  // namespace lp_solve
