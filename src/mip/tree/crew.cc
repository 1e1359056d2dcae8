#include "mip/tree/crew.h"

#include <algorithm>
#include <utility>

#include "mip/tree/parallel_for.h"

namespace lp_solve {

namespace {

// In counted work, for each entry and each column of the problem.
constexpr std::int64_t copying_work = 5;
constexpr std::int64_t teaching_work = 10;

}  // namespace

Crew::Crew(const Options& options, Worker worker, Observer& observer, const StopCondition& stop)
    : threads_(options.threads), cluster_(options.cluster), observer_(observer), stop_(stop) {
  desks_.push_back({std::move(worker)});
}

std::vector<TaskResult> Crew::run(const std::vector<Task>& tasks, NodeSolver& solver) {
  std::vector<TaskResult> results;
  if (tasks.size() == 1) {
    results.push_back(desks_.front().worker.run(tasks.front(), solver));
    return results;
  }
  const Formulation& formulation = solver.subproblem().formulation();
  std::vector<std::int64_t> task_work;
  for (auto& [result, lessons] : share_out(tasks, solver)) {
    result.statistics.work += copying_work * formulation.size();
    task_work.push_back(result.statistics.work);
    solver.count(result.statistics);
    solver.count({.work = teaching_work * formulation.problem.col_count()});
    if (lessons) teach(solver, *lessons);
    results.push_back(std::move(result));
  }
  observer_.on_round({task_work});
  return results;
}

std::vector<TaskReport> Crew::share_out(const std::vector<Task>& tasks, const NodeSolver& solver) {
  std::vector<int> own;
  std::vector<int> others;
  for (int index = 0; index < std::ssize(tasks); ++index) {
    const bool is_own = cluster_ == nullptr || index % cluster_->size() == cluster_->rank();
    (is_own ? own : others).push_back(index);
  }
  std::vector<TaskReport> reports(tasks.size());
  run_here(own, tasks, solver, reports);
  if (cluster_ != nullptr && !exchange(tasks, solver, reports)) {
    cluster_ = nullptr;
    run_here(others, tasks, solver, reports);
  }
  return reports;
}

// The tasks outlive the threads, so no path that they share is freed by one thread under another.
void Crew::run_here(const std::vector<int>& chosen, const std::vector<Task>& tasks,
                    const NodeSolver& solver, std::vector<TaskReport>& reports) {
  const int count = static_cast<int>(chosen.size());
  while (std::ssize(desks_) < std::min(threads_, count)) desks_.push_back({desks_.front().worker});
  parallel_for(count, threads_, [&](int turn, int thread) {
    const Task& task = tasks[chosen[turn]];
    TaskReport& report = reports[chosen[turn]];
    report = {};
    if (stop_.reached()) {
      report.result.open_nodes.assign(nodes_of(task).begin(), nodes_of(task).end());
      return;
    }
    Desk& desk = desks_[thread];
    desk.copy = solver;
    desk.copy->subproblem().become_one_of(static_cast<int>(tasks.size()));
    report.result = desk.worker.run(task, *desk.copy);
    report.lessons = lessons_of(*desk.copy, solver);
  });
}

// Each message opens with its sender's counted work, which shows whether it is still in step.
bool Crew::exchange(const std::vector<Task>& tasks, const NodeSolver& solver,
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
