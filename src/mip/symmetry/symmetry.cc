#include "mip/symmetry/symmetry.h"

#include <algorithm>
#include <bit>

#include "mip/symmetry/orbits.h"
#include "mip/symmetry/partition.h"
#include "mip/symmetry/verifier.h"

namespace lp_solve {
namespace {

// This many members of a cell are tried as the image of one choice. The search never goes back
// further, which loses symmetries only of graphs that refinement can hardly tell apart.
constexpr std::size_t max_images_tried = 8;

// Singles out columns until every column has a cell of its own. That is the first path. Then, from
// its end upwards, each choice is replaced by the other members of its cell, and the rest of the
// path is mimicked: the columns that come to share a place are each other's images.
class GeneratorSearch {
 public:
  GeneratorSearch(const Problem& problem, const RowMatrix& rows, std::int64_t work_limit,
                  const StopCondition& stop)
      : problem_(problem),
        work_limit_(work_limit),
        stop_(stop),
        partition_(problem, rows),
        verifier_(problem, rows),
        orbits_(problem.col_count()),
        preimages_(problem.col_count(), no_col),
        is_mapped_(problem.col_count()) {}

  Symmetry run() {
    if (follow_first_path()) {
      for (std::size_t level = path_.size(); level-- > 0 && !must_stop();) replace_choice(level);
    }
    return {std::move(generators_), work()};
  }

 private:
  struct Choice {
    int cell;
    Col col;
    std::size_t history_size;  // before the choice
    std::uint64_t trace;
  };

  std::int64_t work() const { return partition_.work() + verifier_.work() + work_; }
  bool must_stop() const { return work() >= work_limit_ || stop_.reached(); }

  bool follow_first_path();
  void replace_choice(std::size_t level);
  bool find_generator(std::size_t level, Col image);
  bool mimic(const Choice& choice);
  std::vector<ColumnMove> moves_since(std::size_t history_size);

  const Problem& problem_;
  std::int64_t work_limit_;
  const StopCondition& stop_;
  Partition partition_;
  SymmetryVerifier verifier_;
  Orbits orbits_;
  std::vector<Choice> path_;
  std::vector<Col> first_leaf_;  // the column at each place
  ColVector<Col> preimages_;     // blank between calls of moves_since(), as is the next
  ColVector<bool> is_mapped_;
  std::vector<Permutation> generators_;
  std::int64_t work_ = 0;
};

// Follows the first path to its leaf. Returns false if no integer column can move, or if the work
// runs out.
bool GeneratorSearch::follow_first_path() {
  for (int cell = partition_.first_open_cell(0); cell < problem_.col_count();
       cell = partition_.first_open_cell(cell)) {
    const Col col{partition_.vertex_at(cell)};
    if (must_stop() || (path_.empty() && !problem_.is_integer[col])) return false;
    const std::size_t history_size = partition_.history().size();
    path_.push_back({cell, col, history_size, partition_.single_out(col)});
  }
  for (int place = 0; place < problem_.col_count(); ++place) {
    first_leaf_.push_back(Col{partition_.vertex_at(place)});
  }
  return true;
}

void GeneratorSearch::replace_choice(std::size_t level) {
  const Choice& choice = path_[level];
  if (!problem_.is_integer[choice.col]) return;
  partition_.undo_to(choice.history_size);
  const std::span<const int> cell = partition_.members(choice.cell);
  std::vector<Col> tried{choice.col};
  for (const int vertex : std::vector<int>(cell.begin(), cell.end())) {
    // Try one column of each orbit. The generators so far fix the earlier choices, so one speaks
    // for all.
    const Col leader = orbits_.leader(Col{vertex});
    work_ += 4 * std::ssize(tried);
    if (std::ranges::any_of(tried, [&](Col col) { return orbits_.leader(col) == leader; }))
      continue;
    if (must_stop()) return;
    if (!find_generator(level, Col{vertex})) tried.push_back(leader);
    partition_.undo_to(choice.history_size);
  }
}

bool GeneratorSearch::find_generator(std::size_t level, Col image) {
  if (partition_.single_out(image) != path_[level].trace) return false;
  for (std::size_t next = level + 1;; ++next) {
    // Test for a symmetry at depths 1, 2, 4 and so on. Most move few columns, and show long before
    // the leaf.
    if (std::has_single_bit(next - level) || next == path_.size()) {
      std::vector<ColumnMove> moves = moves_since(path_[level].history_size);
      if (!moves.empty() && verifier_.is_symmetry(moves)) {
        std::erase_if(moves, [&](ColumnMove move) { return !problem_.is_integer[move.from]; });
        std::ranges::sort(moves, {}, &ColumnMove::from);
        orbits_.join(moves);
        generators_.push_back(std::move(moves));
        return true;
      }
    }
    if (next == path_.size() || must_stop() || !mimic(path_[next])) return false;
  }
}

// Repeats a choice of the first path. It tries that path's own column first, which keeps the
// generator's support small.
bool GeneratorSearch::mimic(const Choice& choice) {
  if (partition_.cell_of(partition_.vertex_at(choice.cell)) != choice.cell) return false;
  const std::span<const int> cell = partition_.members(choice.cell);
  std::vector<int> images(cell.begin(), cell.begin() + std::min(cell.size(), max_images_tried));
  if (partition_.cell_of(choice.col) == choice.cell) images.insert(images.begin(), choice.col);
  const std::size_t history_size = partition_.history().size();
  for (const int image : images) {
    if (partition_.single_out(image) == choice.trace) return true;
    partition_.undo_to(history_size);
  }
  return false;
}

// Maps each column that has come to be alone in its cell, closes the open chains of that map into
// cycles, and leaves the other columns where they are.
std::vector<ColumnMove> GeneratorSearch::moves_since(std::size_t history_size) {
  std::vector<ColumnMove> moves;
  const auto map_if_alone = [&](int place) {
    const Col from = first_leaf_[place];
    const Col to{partition_.vertex_at(place)};
    if (from == to || is_mapped_[from] || partition_.members(partition_.cell_of(to)).size() > 1) {
      return;
    }
    is_mapped_[from] = 1;
    preimages_[to] = from;
    moves.push_back({from, to});
  };
  for (const int cell : partition_.history().subspan(history_size)) {
    work_ += 10;
    if (cell >= problem_.col_count()) continue;
    map_if_alone(cell);
    if (cell > 0) map_if_alone(cell - 1);
  }

  for (std::size_t k = moves.size(); k-- > 0;) {
    const Col chain_end = moves[k].to;
    if (is_mapped_[chain_end]) continue;
    Col chain_start = chain_end;
    while (preimages_[chain_start] != no_col) chain_start = preimages_[chain_start];
    moves.push_back({chain_end, chain_start});
  }
  for (const auto [from, to] : moves) {
    is_mapped_[from] = 0;
    preimages_[to] = no_col;
  }
  return moves;
}

}  // namespace

Symmetry find_symmetry(const Problem& problem, const RowMatrix& rows, std::int64_t work_limit,
                       const StopCondition& stop) {
  return GeneratorSearch(problem, rows, work_limit, stop).run();
}

}  // namespace lp_solve
