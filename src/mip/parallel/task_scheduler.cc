#include "mip/parallel/task_scheduler.h"

#include <algorithm>
#include <atomic>
#include <cassert>
#include <utility>

#include "model/statistics.h"
#include "util/parallel_for.h"

namespace lp_solve {

namespace {

constexpr std::int64_t merging_work = 10;  // for each column, of what a copy has learned

constexpr int calling_thread = 0;  // the only one that may use the observer

TaskReport untouched(const Task& task) {
  TaskReport report;
  report.result.open_nodes.assign(nodes_of(task).begin(), nodes_of(task).end());
  return report;
}

bool is_decisive(const TaskResult& result, const Round& round) {
  return std::ranges::any_of(result.solutions, [&](const Solution& solution) {
    return solution.objective < round.decisive_objective;
  });
}

// Applies the rule for cancelling to the whole round, in task order. While the tasks ran, a thread
// could see only some of the decisive solutions.
void cancel_speculative_reports(const Round& round, std::vector<TaskReport>& reports) {
  const std::vector<Task>& tasks = round.tasks;
  bool has_found = false;
  for (std::size_t k = 0; k < tasks.size(); ++k) {
    if (has_found && is_speculative(tasks[k])) reports[k] = untouched(tasks[k]);
    has_found = has_found || is_decisive(reports[k].result, round);
  }
}

// Returns each task's even share of the round's limits. Heuristics have budgets of their own, and
// are never cut short.
std::vector<SearchLimits> limits_of_tasks(const Round& round) {
  const auto is_limited = [](const Task& task) { return std::holds_alternative<PlungeTask>(task); };
  const auto sharers = std::ranges::count_if(round.tasks, is_limited);
  auto later = sharers;
  std::vector<SearchLimits> shares;
  for (const Task& task : round.tasks) {
    SearchLimits& share = shares.emplace_back();
    if (!is_limited(task)) continue;
    --later;
    share = {.work = (round.limits.work + later) / sharers,
             .nodes = (round.limits.nodes + later) / sharers};
  }
  return shares;
}

// Shows the observer the solutions that will improve the incumbent once the round is merged. A
// task's solutions wait until all earlier tasks have finished, so the order is that of the merge.
class SolutionPreview {
 public:
  SolutionPreview(const Round& round, const std::vector<TaskReport>& reports,
                  ObjectiveCutoff cutoff, Observer& observer)
      : round_(round),
        reports_(reports),
        cutoff_(std::move(cutoff)),
        observer_(observer),
        is_finished_(reports.size()) {}

  void mark_finished(int task) { is_finished_[task] = true; }

  void show() {
    for (; next_ < reports_.size() && is_finished_[next_]; ++next_) {
      if (has_found_ && is_speculative(round_.tasks[next_])) continue;
      const TaskResult& result = reports_[next_].result;
      has_found_ = has_found_ || is_decisive(result, round_);
      for (const Solution& solution : result.solutions) {
        if (cutoff_.is_target_reached() || !cutoff_.accepts(solution)) continue;
        cutoff_.set_best(solution);
        announce(solution, observer_);
      }
    }
  }

 private:
  const Round& round_;
  const std::vector<TaskReport>& reports_;
  ObjectiveCutoff cutoff_;  // a copy, since the running tasks read the incumbent's
  Observer& observer_;
  std::vector<std::atomic<bool>> is_finished_;
  std::size_t next_ = 0;
  bool has_found_ = false;
};

void lower_to(int value, std::atomic<int>& lowest) {
  for (int seen = lowest; value < seen && !lowest.compare_exchange_weak(seen, value);) {
  }
}

}  // namespace

TaskScheduler::TaskScheduler(const Options& options, Policy policy, TaskRunner runner,
                             Observer& observer, const StopCondition& stop)
    : threads_(ThreadLimit::of(options)),
      cluster_(options.cluster),
      policy_(policy),
      observer_(observer),
      stop_(stop) {
  thread_states_.push_back({std::move(runner)});
}

std::vector<TaskResult> TaskScheduler::run(const Round& round, NodeSolver& solver) {
  assert(!round.tasks.empty() && solver.subproblem().level() == 0);
  std::vector<TaskResult> results;
  if (round.tasks.size() == 1) {
    const std::int64_t last_node = solver.statistics().nodes + round.limits.nodes;
    results.push_back(thread_states_.front().runner.run(
        round.tasks.front(), solver, [&] { return solver.statistics().nodes >= last_node; }));
    return results;
  }
  const Formulation& formulation = solver.formulation();
  std::vector<std::int64_t> task_work;
  for (auto& [result, learned] : run_on_copies(round, solver)) {
    if (learned) {
      result.statistics.work += solver.copying_work();
      task_work.push_back(result.statistics.work);
      solver.count(result.statistics);
      solver.count({.work = merging_work * formulation.problem.col_count()});
      merge_learned(solver, *learned);
    }
    results.push_back(std::move(result));
  }
  if (task_work.size() > 1) observer_.on_round({task_work});
  return results;
}

JobRunner TaskScheduler::job_runner() {
  if (policy_ == Policy::never) return {};
  return [this](int count, const NumberedJob& job) {
    if (const int busy_threads = unfinished_jobs_; busy_threads > 0) {
      // A job's own jobs get its thread, and those that the other jobs leave idle.
      parallel_for(count, threads_.count() - busy_threads + 1,
                   [&](int index, int /*thread*/) { job(index); });
      return;
    }
    std::vector<std::int64_t> job_work(count);
    unfinished_jobs_ = count;
    parallel_for(count, threads_.count(), [&](int index, int /*thread*/) {
      job_work[index] = job(index);
      --unfinished_jobs_;
    });
    observer_.on_round({job_work});
  };
}

std::vector<TaskReport> TaskScheduler::run_on_copies(const Round& round, const NodeSolver& solver) {
  const std::vector<Task>& tasks = round.tasks;
  std::vector<int> own;
  std::vector<int> others;
  for (int index = 0; index < std::ssize(tasks); ++index) {
    const bool is_own = cluster_ == nullptr || index % cluster_->size() == cluster_->rank();
    (is_own ? own : others).push_back(index);
  }
  std::vector<TaskReport> reports(tasks.size());
  run_here(own, round, solver, reports);
  if (cluster_ != nullptr && !exchange(tasks, solver, reports)) {
    cluster_ = nullptr;
    run_here(others, round, solver, reports);
  }
  cancel_speculative_reports(round, reports);
  return reports;
}

// Runs the chosen tasks on this process's threads. The tasks outlive the threads, so no path that
// they share is freed by one thread under another.
void TaskScheduler::run_here(const std::vector<int>& chosen, const Round& round,
                             const NodeSolver& solver, std::vector<TaskReport>& reports) {
  const int count = static_cast<int>(chosen.size());
  const int threads = std::min(threads_.count(), count);
  while (std::ssize(thread_states_) < threads)
    thread_states_.push_back({thread_states_.front().runner});
  std::atomic<int> first_to_find = count;
  const Statistics before = solver.statistics();
  const std::vector<SearchLimits> shares = limits_of_tasks(round);
  SolutionPreview preview(round, reports, solver.cutoff(), observer_);
  parallel_for(count, threads, [&](int turn, int thread) {
    const Task& task = round.tasks[chosen[turn]];
    TaskReport& report = reports[chosen[turn]];
    const IsCancelled is_cancelled = [&] { return is_speculative(task) && first_to_find < turn; };
    const SearchLimits limits = shares[chosen[turn]];
    if (stop_.reached() || is_cancelled() || limits.nodes <= 0) {
      report = untouched(task);
    } else {
      ThreadState& state = thread_states_[thread];
      NodeSolver& copy = *(state.copy = solver);
      copy.subproblem().mark_as_copy(static_cast<int>(round.tasks.size()));
      report.result = state.runner.run(task, copy, [&] {
        if (thread == calling_thread) preview.show();
        return is_cancelled() || limits.are_reached(copy.statistics() - before);
      });
      if (is_decisive(report.result, round)) lower_to(turn, first_to_find);
      report.learned = learned_by(copy, solver);
    }
    preview.mark_finished(chosen[turn]);
    if (thread == calling_thread) preview.show();
  });
}

// Sends this member's reports and reads the others'. It returns false if that fails. Each message
// opens with its sender's counted work, which shows whether the sender is still in step.
bool TaskScheduler::exchange(const std::vector<Task>& tasks, const NodeSolver& solver,
                             std::vector<TaskReport>& reports) {
  const int members = cluster_->size();
  ByteWriter out;
  out(solver.work(), tasks.size());
  for (int index = cluster_->rank(); index < std::ssize(tasks); index += members) {
    write_report(reports[index], tasks[index], out);
  }
  const std::vector<std::string> messages =
      cluster_->exchange(out.take(), [&] { return stop_.reached(); });
  if (messages.empty()) return false;

  for (int rank = 0; rank < members; ++rank) {
    if (rank == cluster_->rank()) continue;
    ByteReader in(messages[rank]);
    if (in.next<std::int64_t>() != solver.work() || in.next<std::size_t>() != tasks.size())
      return false;
    for (int index = rank; index < std::ssize(tasks); index += members) {
      reports[index] = read_report(tasks[index], in);
    }
  }
  return true;
}

}  // namespace lp_solve
