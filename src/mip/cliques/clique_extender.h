// Grows a clique greedily into one that no further literal of the table can join.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cliques/clique_table.h"

namespace lp_solve {

class CliqueExtender {
 public:
  // Returns the literals that conflict with every member of a clique, which must not be empty.
  std::vector<Literal> candidates(const CliqueTable& table, std::span<const Literal> clique);

  // Moves candidates into the clique, earliest first, while they conflict with all moved so far.
  void extend(const CliqueTable& table, std::vector<Literal>& clique,
              std::vector<Literal> candidates);

  std::int64_t work() const { return work_; }

 private:
  void keep_conflicting(const CliqueTable& table, Literal literal, std::vector<Literal>& others);

  LiteralVector<std::int64_t> marks_;  // a literal is marked if its entry equals `mark_`
  std::int64_t mark_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
