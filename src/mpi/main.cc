// lp_solve over MPI. Rank 0 is the ordinary program, which reads and prints; the other ranks join
// its search, if it has one. They end with status 0, so that the run's status is rank 0's.

#include <mpi.h>

#include <new>
#include <string_view>
#include <system_error>

#include "cli/heap.h"
#include "cli/program.h"
#include "cli/signals.h"
#include "lp_solve/solve.h"
#include "mpi/job.h"
#include "mpi/mpi_cluster.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

struct World {
  int rank = 0;
  int size = 1;
  bool has_threads = false;  // a follower needs two threads in MPI
};

// Empty if the other ranks can help.
std::string_view reason_to_work_alone(const World& world, const Model& model,
                                      const Options& options) {
  if (!world.has_threads) return "this MPI library lacks MPI_THREAD_MULTIPLE";
  if (model.is_linear()) return "the model is linear";
  if (options.search.depth_first) return "the textbook search cannot be shared";
  return {};
}

// These warnings stay out of --json, whose output must not depend on the number of ranks.
void warn_of_ranks(Log& log, std::string_view cause) {
  log.write(concat("lp_solve: warning: ", cause), Verbosity::warnings);
}

int lead(const World& world, int argc, char** argv) {
  Leader leader(world.size);
  const auto solve_together = [&](const Model& model, Options options, Observer& observer,
                                  Log& log) {
    const std::string_view reason = reason_to_work_alone(world, model, options);
    if (world.size > 1 && !reason.empty()) {
      warn_of_ranks(log, concat(reason, ", so only one of the ", world.size, " ranks has work"));
    } else if (world.size > 1) {
      leader.send_job(write_job(model, options), [&log](int rank) {
        warn_of_ranks(log, concat("rank ", rank, " ran out of memory, so rank 0 goes on alone"));
      });
      options.cluster = &leader;
    }
    Result result = solve(model, options, observer);
    leader.dismiss();
    return result;
  };
  // The ranks are what fills the cores.
  return run_program(argc, argv, {.solve = solve_together, .default_options = "--threads 1"});
}

void follow(const World& world) {
  Follower follower(world.rank, world.size);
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
  } catch (const std::system_error&) {
    // Likewise if there is no room for a thread.
  }
}

}  // namespace
}  // namespace lp_solve

int main(int argc, char** argv) {
  int thread_support = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_MULTIPLE, &thread_support);
  lp_solve::install_signal_handlers();
  lp_solve::World world{.has_threads = thread_support == MPI_THREAD_MULTIPLE};
  MPI_Comm_rank(MPI_COMM_WORLD, &world.rank);
  MPI_Comm_size(MPI_COMM_WORLD, &world.size);

  int status = 0;
  if (world.rank == 0) {
    status = lp_solve::lead(world, argc, argv);
  } else {
    lp_solve::follow(world);
  }
  MPI_Finalize();
  return status;
}
