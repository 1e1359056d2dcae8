// A search copies and frees solvers, bases and cuts all the time. By default the C library hands
// the freed pages back to the system, and each then costs a fault when it is used again.
#pragma once

namespace lp_solve {

// Tells the allocator to keep freed memory, and asks for large pages for the next few megabytes.
// This affects the whole process, so it is for the program to do and not the library. It does
// nothing where the C library is not GNU's.
void prepare_heap_for_search();

}  // namespace lp_solve
