// How many threads can run at once.
#pragma once

namespace lp_solve {

// The cores that this process may run on, or fewer if its container has a smaller CPU quota.
int usable_cores();

}  // namespace lp_solve
