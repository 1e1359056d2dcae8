// Runs independent jobs on several threads. Which thread takes a job is left to chance, so nothing
// that a job computes may depend on it. No thread outlives the call.
#pragma once

#include <functional>

namespace lp_solve {

// Calls `job(index, worker)` for each index below `count`. Workers are numbered below `workers`,
// and the calling thread is number 0. It takes job 0. If jobs throw, the rest are skipped and one
// exception is passed on.
void parallel_for(int count, int workers, const std::function<void(int, int)>& job);

}  // namespace lp_solve
