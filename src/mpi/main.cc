// lp_solve over MPI. Rank 0 is the ordinary program, which reads and prints; the other ranks join
// its search, if it has one. They end with status 0, so that the run's status is rank 0's.

#include <mpi.h>

#include <new>

#include "cli/heap.h"
#include "cli/program.h"
#include "cli/signals.h"
#include "lp_solve/solve.h"
#include "mpi/job.h"
#include "mpi/mpi_cluster.h"

namespace lp_solve {
namespace {

int lead(int ranks, int argc, char** argv) {
  Leader leader(ranks);
  const auto solve_together = [&](const Model& model, Options options, Observer& observer) {
    if (ranks > 1 && !model.is_linear() && !options.search.depth_first) {
      leader.send_job(write_job(model, options));
      options.cluster = &leader;
    }
    Result result = solve(model, options, observer);
    leader.dismiss();
    return result;
  };
  // The ranks are what fills the cores.
  return run_program(argc, argv, {.solve = solve_together, .default_options = "--threads 1"});
}

void follow(int rank, int ranks) {
  Follower follower(rank, ranks);
  try {
    if (const std::optional<std::string> bytes = follower.receive_job()) {
      Job job = read_job(*bytes);
      job.options.cluster = &follower;
      job.options.interrupt = &follower.dismissed();
      prepare_heap_for_search();
      solve(job.model, job.options);
    }
  } catch (const std::bad_alloc&) {
    // The leader sees this rank leave, and goes on alone.
  }
}

}  // namespace
}  // namespace lp_solve

int main(int argc, char** argv) {
  int thread_support = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_MULTIPLE, &thread_support);
  lp_solve::install_signal_handlers();
  int rank = 0;
  int ranks = 1;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  // A follower needs two threads in MPI. Without them, rank 0 works alone.
  if (thread_support == MPI_THREAD_MULTIPLE) MPI_Comm_size(MPI_COMM_WORLD, &ranks);

  int status = 0;
  if (rank == 0) {
    status = lp_solve::lead(ranks, argc, argv);
  } else if (rank < ranks) {
    lp_solve::follow(rank, ranks);
  }
  MPI_Finalize();
  return status;
}
