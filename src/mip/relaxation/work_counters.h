// The counts by which a search rations strong branching, conflict analysis, cuts and blind
// branching. All are sums, so those of a solver's copies can be added to its own.
#pragma once

#include <cstdint>
#include <initializer_list>

namespace lp_solve {

struct WorkCounters {
  void add(const WorkCounters& other, int factor) {
    for (const auto count :
         {&WorkCounters::work, &WorkCounters::lp_work, &WorkCounters::strong_branching_work,
          &WorkCounters::conflict_work, &WorkCounters::solves, &WorkCounters::deductions,
          &WorkCounters::nodes, &WorkCounters::node_pivots, &WorkCounters::node_work,
          &WorkCounters::cut_work, &WorkCounters::cut_rounds, &WorkCounters::cut_gain,
          &WorkCounters::unresolved_nodes}) {
      this->*count += factor * other.*count;
    }
  }

  std::int64_t work = 0;  // in all
  std::int64_t lp_work = 0;
  std::int64_t strong_branching_work = 0;
  std::int64_t conflict_work = 0;
  std::int64_t solves = 0;
  std::int64_t deductions = 0;  // by conflicts
  std::int64_t nodes = 0;       // that needed an LP
  std::int64_t node_pivots = 0;
  std::int64_t node_work = 0;
  std::int64_t cut_work = 0;
  std::int64_t cut_rounds = 0;
  std::int64_t cut_gain = 0;
  std::int64_t unresolved_nodes = 0;
};

}  // namespace lp_solve
