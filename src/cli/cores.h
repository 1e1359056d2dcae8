// How many threads can run at once.
#pragma once

#include <string>

namespace lp_solve {

constexpr int most_threads = 4096;

// The cores that this process may run on, or fewer if it has a smaller CPU quota. Only the first
// call looks them up.
int usable_cores();

// The smallest CPU quota of this process's control group and of those above it, in cores, or
// infinity if none has one. /proc and the mounted groups are looked for under `root`.
double cpu_quota(const std::string& root = "");

}  // namespace lp_solve
