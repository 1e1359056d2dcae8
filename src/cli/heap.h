// A search copies and frees solvers, bases and cuts all the time, and an LP passes through several
// forms. By default malloc hands the freed pages back to the system, and each then costs a fault
// when it is used again.
#pragma once

#include <cstddef>

namespace lp_solve {

// Tells malloc to keep freed memory, and asks for huge pages for the next 24 MB. This affects the
// whole process, so the programs do it and solve() does not. It does nothing without glibc, or
// under a ulimit on memory, where the stacks of threads may need what malloc would keep.
void prepare_heap_for_search();
// Does the same for as much memory as an LP of so many rows and columns needs, unless it is tiny.
void prepare_heap_for_lp(std::size_t lines, std::size_t nonzeros);

}  // namespace lp_solve
