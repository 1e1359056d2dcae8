// The counts by which a search rations strong branching, conflict analysis, cuts and blind
// branching. All are sums, so those of a solver's copies can be added to its own.
#pragma once

#include <cstdint>

namespace lp_solve {

struct Ledger {
  void add(const Ledger& other, int factor) {
    for (const auto count :
         {&Ledger::work, &Ledger::lp_work, &Ledger::trial_work, &Ledger::conflict_work,
          &Ledger::solves, &Ledger::deductions, &Ledger::nodes, &Ledger::node_pivots,
          &Ledger::node_work, &Ledger::cut_work, &Ledger::cut_rounds, &Ledger::cut_gain,
          &Ledger::unsettled_nodes}) {
      this->*count += factor * other.*count;
    }
  }

  std::int64_t work = 0;  // in all
  std::int64_t lp_work = 0;
  std::int64_t trial_work = 0;
  std::int64_t conflict_work = 0;
  std::int64_t solves = 0;
  std::int64_t deductions = 0;  // by conflicts
  std::int64_t nodes = 0;       // that needed an LP
  std::int64_t node_pivots = 0;
  std::int64_t node_work = 0;
  std::int64_t cut_work = 0;
  std::int64_t cut_rounds = 0;
  std::int64_t cut_gain = 0;
  std::int64_t unsettled_nodes = 0;
};

}  // namespace lp_solve
