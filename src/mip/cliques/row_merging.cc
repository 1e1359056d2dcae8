#include "mip/cliques/row_merging.h"

#include <algorithm>
#include <cmath>

#include "mip/cliques/clique_extender.h"

namespace lp_solve {
namespace {

// Returns the free literals of a row that says only that at most one of them is true. It returns
// none for any other row.
std::vector<Literal> packed_literals(const BoundedProblem& model, Row row) {
  const double sign = model.side(row, 1) < infinity ? 1 : -1;
  if (model.side(row, -sign) < infinity) return {};
  double room = model.side(row, sign);
  std::vector<Literal> literals;
  for (const auto [col, value] : model.rows[row]) {
    room -= sign * value * model.least_bound(col, sign * value);
    if (model.is_integer(col) && model.is_fixed(col)) continue;
    if (!model.is_binary(col) || std::abs(value) != 1) return {};
    literals.push_back(literal_of(col, sign * value > 0));
  }
  return room == 1 ? literals : std::vector<Literal>();
}

class RowMerger {
 public:
  RowMerger(const BoundedProblem& model, const CliqueTable& conflicts)
      : conflicts_(conflicts),
        packings_(model.problem.col_count()),
        links_(packings_.literal_count()) {
    for (const Row row : model.problem.rows()) {
      packings_.add(packed_literals(model, row));
      if (packings_.clique_count() > rows_.size()) rows_.push_back(row);
    }
    is_replaced_.resize(rows_.size());
    shared_.resize(rows_.size());
    work_ = 5 * std::int64_t{model.rows.nonzero_count()};
  }

  const CliqueTable& packings() const { return packings_; }
  std::int64_t work() const { return work_ + extender_.work(); }

  void merge_around(Clique packing, MergedRows& merged) {
    if (is_replaced_[packing]) return;
    const std::span<const Literal> members = packings_.members(packing);
    std::vector<Literal> clique(members.begin(), members.end());
    extender_.extend(conflicts_, clique, useful_candidates(members));
    const std::vector<Clique> inside = packings_inside(clique);
    std::size_t entries = 0;
    for (const Clique other : inside) entries += packings_.members(other).size();
    if (inside.size() < 2 || entries < clique.size()) return;
    for (const Clique other : inside) {
      is_replaced_[other] = true;
      merged.replaced.push_back(rows_[other]);
    }
    merged.cliques.push_back(std::move(clique));
  }

 private:
  template <class Visit>
  void for_each_packing_at(std::span<const Literal> literals, Visit visit) {
    for (const Literal literal : literals) {
      for (const Clique packing : packings_.cliques_of(literal)) {
        if (!is_replaced_[packing]) visit(packing);
      }
      work_ += 3 * std::ssize(packings_.cliques_of(literal));
    }
  }

  // Returns the candidates that share a row with a member, those that share the most first. No
  // other literal can help to take in a row.
  std::vector<Literal> useful_candidates(std::span<const Literal> members) {
    std::vector<Literal> candidates = extender_.candidates(conflicts_, members);
    for_each_packing_at(members, [&](Clique packing) { shared_[packing] = 1; });
    for (const Literal& candidate : candidates) {
      links_[candidate] = 0;
      for_each_packing_at({&candidate, 1},
                          [&](Clique packing) { links_[candidate] += shared_[packing]; });
    }
    for_each_packing_at(members, [&](Clique packing) { shared_[packing] = 0; });
    std::erase_if(candidates, [&](Literal literal) { return links_[literal] == 0; });
    std::ranges::stable_sort(candidates, std::greater{},
                             [&](Literal literal) { return links_[literal]; });
    return candidates;
  }

  std::vector<Clique> packings_inside(std::span<const Literal> clique) {
    std::vector<Clique> inside;
    for_each_packing_at(clique, [&](Clique packing) {
      if (++shared_[packing] == std::ssize(packings_.members(packing))) inside.push_back(packing);
    });
    for_each_packing_at(clique, [&](Clique packing) { shared_[packing] = 0; });
    return inside;
  }

  const CliqueTable& conflicts_;
  CliqueTable packings_;  // the rows that may be replaced
  IndexedVector<Clique, Row> rows_;
  IndexedVector<Clique, bool> is_replaced_;
  IndexedVector<Clique, int> shared_;  // zero between calls
  LiteralVector<int> links_;
  CliqueExtender extender_;
  std::int64_t work_ = 0;
};

}  // namespace

MergedRows merge_packing_rows(const BoundedProblem& model, const CliqueTable& conflicts,
                              std::int64_t work_limit, const StopCondition& stop) {
  RowMerger merger(model, conflicts);
  MergedRows merged;
  for (const Clique packing : merger.packings().longest_first()) {
    if (merger.work() >= work_limit || stop.reached()) break;
    merger.merge_around(packing, merged);
  }
  merged.work = merger.work();
  return merged;
}

}  // namespace lp_solve
