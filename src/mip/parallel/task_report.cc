#include "mip/parallel/task_report.h"

#include <memory>
#include <unordered_map>
#include <utility>
#include <vector>

namespace lp_solve {
namespace {

// A path goes as the number of its nearest ancestor that the reader has, and the steps down from
// there.
class PathWriter {
 public:
  explicit PathWriter(const Task& task) {
    add(nullptr);
    for (const Node& node : task.nodes) add(node.path.get());
  }

  void write(const Path* path, ByteWriter& out) {
    std::vector<const Path*> steps;
    for (; !numbers_.contains(path); path = path->parent.get()) steps.push_back(path);
    out(numbers_[path], steps.size());
    for (; !steps.empty(); steps.pop_back()) {
      out(steps.back()->bounds, steps.back()->decision_count);
      add(steps.back());
    }
  }

 private:
  void add(const Path* path) { numbers_[path] = count_++; }

  std::unordered_map<const Path*, int> numbers_;
  int count_ = 0;
};

class PathReader {
 public:
  explicit PathReader(const Task& task) : known_(1) {
    for (const Node& node : task.nodes) known_.push_back(node.path);
  }

  std::shared_ptr<const Path> read(ByteReader& in) {
    std::shared_ptr<const Path> path = known_.at(in.next<int>());
    for (auto steps = in.next<std::size_t>(); steps > 0; --steps) {
      auto step = std::make_shared<Path>();
      step->parent = std::move(path);
      in(step->bounds, step->decision_count);
      path = known_.emplace_back(std::move(step));
    }
    return path;
  }

 private:
  std::vector<std::shared_ptr<const Path>> known_;
};

}  // namespace

void write_report(const TaskReport& report, const Task& task, ByteWriter& out) {
  const auto& [open_nodes, solutions, set_aside_bound, plunges, statistics] = report.result;
  out(open_nodes.size(), solutions.size(), set_aside_bound, plunges, statistics);
  PathWriter paths(task);
  for (const auto& [child, path, basis] : open_nodes) {
    out(child, basis != nullptr);
    if (basis) out(basis->cols, basis->rows);
    paths.write(path.get(), out);
  }
  for (const auto& [objective, values] : solutions) out(objective, values);

  out(report.lessons.has_value());
  if (!report.lessons) return;
  const auto& [pseudocosts, conflicts] = *report.lessons;
  Pseudocosts::transfer(pseudocosts, out);
  out(conflicts);
}

TaskReport read_report(const Task& task, ByteReader& in) {
  TaskReport report;
  auto& [open_nodes, solutions, set_aside_bound, plunges, statistics] = report.result;
  open_nodes.resize(in.next<std::size_t>());
  solutions.resize(in.next<std::size_t>());
  in(set_aside_bound, plunges, statistics);
  PathReader paths(task);
  for (auto& [child, path, basis] : open_nodes) {
    in(child);
    if (in.next<bool>()) {
      StoredBasis stored;
      in(stored.cols, stored.rows);
      basis = std::make_shared<const StoredBasis>(std::move(stored));
    }
    path = paths.read(in);
  }
  for (auto& [objective, values] : solutions) in(objective, values);

  if (!in.next<bool>()) return report;
  Lessons lessons;
  Pseudocosts::transfer(lessons.pseudocosts, in);
  in(lessons.conflicts);
  report.lessons = std::move(lessons);
  return report;
}

}  // namespace lp_solve
