#include "mip/parallel/task_report.h"

#include <memory>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "exact/exact_point.h"

namespace lp_solve {
namespace {

// Writes a path as the number of its nearest ancestor that the reader has, and the steps down from
// there.
class PathWriter {
 public:
  explicit PathWriter(const Task& task) {
    add(nullptr);
    for (const Node& node : nodes_of(task)) add(node.path.get());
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
    for (const Node& node : nodes_of(task)) known_.push_back(node.path);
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

// Holds the cuts that both ends know, by their ids: those of the task's nodes, and those sent so
// far. Only the others are sent in full.
class KnownCuts {
 public:
  explicit KnownCuts(const Task& task) {
    for (const Node& node : nodes_of(task)) {
      if (!node.basis) continue;
      for (const LpCut& member : node.basis->cuts->cuts) cuts_.emplace(member.id, member.cut);
    }
  }

  // Writes only a flag if the list is the last one again, as it mostly is for neighbouring nodes.
  void write(const std::shared_ptr<const CutList>& list, ByteWriter& out) {
    out(list == last_list_);
    if (list == std::exchange(last_list_, list)) return;
    out(list->generation, list->cuts.size());
    for (const auto& [cut, id, idle_count] : list->cuts) {
      out(id, idle_count);
      if (cuts_.emplace(id, cut).second) out(cut->entries, cut->upper, cut->origin);
    }
  }

  std::shared_ptr<const CutList> read(ByteReader& in) {
    if (in.next<bool>()) return last_list_;
    CutList list;
    in(list.generation);
    list.cuts.resize(in.next<std::size_t>());
    for (auto& [cut, id, idle_count] : list.cuts) {
      in(id, idle_count);
      if (!cuts_.contains(id)) {
        Cut sent;
        in(sent.entries, sent.upper, sent.origin);
        cuts_.emplace(id, std::make_shared<const Cut>(std::move(sent)));
      }
      cut = cuts_.at(id);
    }
    return last_list_ = std::make_shared<const CutList>(std::move(list));
  }

 private:
  std::unordered_map<std::uint64_t, std::shared_ptr<const Cut>> cuts_;
  std::shared_ptr<const CutList> last_list_;
};

void write_solution(const Solution& solution, ByteWriter& out) {
  out(solution.objective, solution.values, solution.exact != nullptr);
  if (!solution.exact) return;
  out(solution.exact->objective.get_str());
  for (const Rational& value : solution.exact->values) out(value.get_str());
}

Solution read_solution(ByteReader& in) {
  Solution solution;
  in(solution.objective, solution.values);
  if (!in.next<bool>()) return solution;
  ExactPoint point{Rational(in.next<std::string>()), ColVector<Rational>(solution.values.size())};
  for (Rational& value : point.values) value = Rational(in.next<std::string>());
  return solution_at(std::move(point));
}

}  // namespace

void write_report(const TaskReport& report, const Task& task, ByteWriter& out) {
  const auto& [open_nodes, solutions, set_aside_bound, plunges, call, near_solution, statistics] =
      report.result;
  out(open_nodes.size(), solutions.size(), set_aside_bound, plunges, call, near_solution,
      statistics);
  PathWriter paths(task);
  KnownCuts cuts(task);
  for (const auto& [child, path, basis] : open_nodes) {
    out(child, basis != nullptr);
    if (basis) {
      out(basis->cols, basis->rows, basis->weights);
      cuts.write(basis->cuts, out);
    }
    paths.write(path.get(), out);
  }
  for (const Solution& solution : solutions) write_solution(solution, out);

  out(report.learned.has_value());
  if (!report.learned) return;
  const auto& [pseudocosts, counters, used_conflicts, conflicts] = *report.learned;
  Pseudocosts::transfer(pseudocosts, out);
  out(counters, used_conflicts, conflicts);
}

TaskReport read_report(const Task& task, ByteReader& in) {
  TaskReport report;
  auto& [open_nodes, solutions, set_aside_bound, plunges, call, near_solution, statistics] =
      report.result;
  open_nodes.resize(in.next<std::size_t>());
  solutions.resize(in.next<std::size_t>());
  in(set_aside_bound, plunges, call, near_solution, statistics);
  PathReader paths(task);
  KnownCuts cuts(task);
  for (auto& [child, path, basis] : open_nodes) {
    in(child);
    if (in.next<bool>()) {
      StoredBasis stored;
      in(stored.cols, stored.rows, stored.weights);
      stored.cuts = cuts.read(in);
      basis = std::make_shared<const StoredBasis>(std::move(stored));
    }
    path = paths.read(in);
  }
  for (Solution& solution : solutions) solution = read_solution(in);

  if (!in.next<bool>()) return report;
  LearnedData learned;
  Pseudocosts::transfer(learned.pseudocosts, in);
  in(learned.counters, learned.used_conflicts, learned.conflicts);
  report.learned = std::move(learned);
  return report;
}

}  // namespace lp_solve
