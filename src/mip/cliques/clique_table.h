// A clique is a set of literals of which at most one is true. The table stores the conflict graph
// as cliques and never as edges, so a packing row of n columns costs n entries, not n squared
// (Atamturk, Nemhauser and Savelsbergh 2000). No clique holds a column twice.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/cliques/literal.h"

namespace lp_solve {

enum Clique : std::int32_t {};

class CliqueTable {
 public:
  CliqueTable() = default;
  explicit CliqueTable(int col_count) : cliques_of_(2 * col_count) {}

  // Adds a clique, unless the table is full. The literals must be of different columns.
  void add(std::span<const Literal> literals);
  // Records that `cause` implies `effect`, unless that is known. They must be of different columns.
  void add_implication(Literal cause, Literal effect);

  int literal_count() const { return cliques_of_.size(); }
  int clique_count() const { return static_cast<int>(starts_.size()) - 1; }
  int entry_count() const { return starts_.back(); }
  IndexRange<Clique> cliques() const { return IndexRange<Clique>(clique_count()); }
  std::span<const Literal> members(Clique clique) const {
    return {members_.data() + starts_[clique], members_.data() + starts_[clique + 1]};
  }
  std::vector<Clique> longest_first() const;
  // Returns the cliques that hold the literal, in rising order.
  std::span<const Clique> cliques_of(Literal literal) const { return cliques_of_[literal]; }

  // Says whether two different literals share a clique.
  bool in_conflict(Literal first, Literal second) const;

  // Calls `visit(other)` for each literal that is false when `literal` is true, once for each
  // clique that they share. Returns the number of entries read, as counted work.
  template <class Visit>
  int for_each_conflict(Literal literal, Visit visit) const {
    int entries = 0;
    for (const Clique clique : cliques_of_[literal]) {
      entries += starts_[clique + 1] - starts_[clique];
      for (const Literal other : members(clique)) {
        if (other != literal) visit(other);
      }
    }
    return entries;
  }

 private:
  std::vector<int> starts_{0};
  std::vector<Literal> members_;
  LiteralVector<std::vector<Clique>> cliques_of_;
};

}  // namespace lp_solve
