// How much memory this process can hope for.
#pragma once

namespace lp_solve {

// In bytes: the least of the machine's memory, the container's limit and the process's own.
double memory_limit();

}  // namespace lp_solve
