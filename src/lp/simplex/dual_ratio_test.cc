#include "lp/simplex/dual_ratio_test.h"

#include <algorithm>

namespace lp_solve {
namespace {

constexpr std::size_t few_breakpoints = 24;     // so few are grouped without thinning them first
constexpr double acceptable_pivot_share = 0.1;  // of the largest pivot on the way

}  // namespace

std::optional<Entry<Var>> DualRatioTest::choose(const Vertex& vertex, const TableauRow& row,
                                                double sign, double infeasibility,
                                                double min_pivot) {
  tolerance_ = vertex.base_dual_tolerance() / 2;
  keep_within(collect(vertex, row, sign, infeasibility, min_pivot));
  group_ends_.clear();
  if (!form_groups(thin_out(infeasibility))) return std::nullopt;
  const Breakpoint chosen = choose_from_groups();
  return Entry<Var>{chosen.var, chosen.negative ? -chosen.rate : chosen.rate};
}

// A breakpoint whose flip alone is enough cannot be passed. Returns the step that the nearest of
// these allows, and leaves out most of what lies beyond it.
double DualRatioTest::collect(const Vertex& vertex, const TableauRow& row, double sign,
                              double infeasibility, double min_pivot) {
  breakpoints_.clear();
  double longest = infinity;
  for (const auto [var, entry] : row) {
    const double direction = sign * entry;
    const double rate = std::abs(entry);
    const double slack = vertex.reduced_cost(var) * std::copysign(1.0, direction);
    // One test without short cuts: each part alone is unpredictable, but the whole is seldom true.
    const int counts = static_cast<int>(allows(vertex.freedom(var), direction)) &
                       static_cast<int>(rate > min_pivot) &
                       static_cast<int>(slack <= longest * rate);
    if (counts == 0) continue;
    const double reach = rate * (vertex.upper(var) - vertex.lower(var));
    if (reach >= infeasibility) longest = std::min(longest, step_limit(slack, rate));
    breakpoints_.push_back({var, entry < 0, rate, slack, reach});
  }
  work_ += 2 * row.size() + 12 * static_cast<std::int64_t>(breakpoints_.size());
  return longest;
}

void DualRatioTest::keep_within(double step) { breakpoints_.resize(gather_within(step, 0)); }

// Moves the breakpoints that the step reaches to `first` and on, and returns where they end.
std::size_t DualRatioTest::gather_within(double step, std::size_t first) {
  work_ += 3 * static_cast<std::int64_t>(breakpoints_.size() - first);
  for (std::size_t k = first; k < breakpoints_.size(); ++k) {
    if (breakpoints_[k].slack <= step * breakpoints_[k].rate) {
      std::swap(breakpoints_[first++], breakpoints_[k]);
    }
  }
  return first;
}

double DualRatioTest::nearest_limit(std::size_t first) const {
  double nearest = infinity;
  for (std::size_t k = first; k < breakpoints_.size(); ++k) {
    nearest = std::min(nearest, step_limit(breakpoints_[k].slack, breakpoints_[k].rate));
  }
  return nearest;
}

double DualRatioTest::reach_of(std::size_t first, std::size_t last) const {
  double reach = 0;
  for (std::size_t k = first; k < last; ++k) reach += breakpoints_[k].reach;
  return reach;
}

// Splits long lists as quickselect does, at the nearest of a few samples since most steps are
// short. A part that is passed whole becomes one coarse group. Returns the infeasibility that is
// left.
double DualRatioTest::thin_out(double infeasibility) {
  constexpr std::size_t samples = 4;
  for (std::size_t passed = 0; breakpoints_.size() - passed > few_breakpoints;) {
    double split = infinity;
    for (std::size_t k = 0; k < samples; ++k) {
      const Breakpoint& sample =
          breakpoints_[passed + (breakpoints_.size() - passed) * k / samples];
      split = std::min(split, step_limit(sample.slack, sample.rate));
    }
    const std::size_t end = gather_within(split, passed);
    if (end == passed || end == breakpoints_.size()) break;
    const double reach = reach_of(passed, end);
    if (reach >= infeasibility) {
      breakpoints_.resize(end);
    } else {
      infeasibility -= reach;
      group_ends_.push_back(passed = end);
    }
  }
  return infeasibility;
}

bool DualRatioTest::form_groups(double infeasibility) {
  for (std::size_t passed = grouped_count(); passed < breakpoints_.size();
       passed = grouped_count()) {
    group_ends_.push_back(std::max(gather_within(nearest_limit(passed), passed), passed + 1));
    infeasibility -= reach_of(passed, group_ends_.back());
    if (infeasibility <= 0) return true;
  }
  return false;
}

// The last group gains most, but a much larger pivot in an earlier one is safer.
DualRatioTest::Breakpoint DualRatioTest::choose_from_groups() {
  const double acceptable =
      std::min(1.0, acceptable_pivot_share * largest_in(0, group_ends_.back()).rate);
  while (true) {
    const std::size_t end = group_ends_.back();
    group_ends_.pop_back();
    flip_count_ = grouped_count();
    const Breakpoint largest = largest_in(flip_count_, end);
    if (largest.rate < acceptable && !group_ends_.empty()) continue;

    // In a coarse group, the step may go well past some of the others.
    const double step = std::max(largest.slack, 0.0) / largest.rate;
    for (std::size_t k = flip_count_; k < end; ++k) {
      const Breakpoint& other = breakpoints_[k];
      if (step > 0 && other.slack + 2 * tolerance_ < step * other.rate && other.reach < infinity) {
        std::swap(breakpoints_[flip_count_++], breakpoints_[k]);
      }
    }
    return largest;
  }
}

const DualRatioTest::Breakpoint& DualRatioTest::largest_in(std::size_t first,
                                                           std::size_t last) const {
  return *std::max_element(
      breakpoints_.data() + first, breakpoints_.data() + last,
      [](const Breakpoint& a, const Breakpoint& b) { return a.rate < b.rate; });
}

}  // namespace lp_solve
