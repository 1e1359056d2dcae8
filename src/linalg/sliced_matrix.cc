#include "linalg/sliced_matrix.h"

#include <algorithm>

#include "util/counting_sort.h"

namespace lp_solve {

namespace {

// Returns the lines with those of like length together. Long ones come first, so that the threads
// finish together. The short ones stay within their ranges, so that a thread writes the products
// that it goes on to read.
std::vector<int> order_by_length(const std::vector<int>& lengths) {
  constexpr int short_lengths = 32;
  const int count = static_cast<int>(lengths.size());
  const int longest = std::max(*std::ranges::max_element(lengths), short_lengths);
  const auto group_of = [&](int line) {
    const int range = lengths[line] < short_lengths ? line / ThreadTeam::range_length : 0;
    return longest - lengths[line] + range * short_lengths;
  };
  std::vector<int> starts(longest + 2 + count / ThreadTeam::range_length * short_lengths);
  std::vector<int> order(count);
  counting_sort(IndexRange<int>(count), group_of, starts, order);
  return order;
}

}  // namespace

void SlicedMatrix::lay_out(const std::vector<int>& lengths) {
  constexpr std::size_t steps_per_part = 2048;
  const int count = static_cast<int>(lengths.size());
  if (count == 0) return;
  const std::vector<int> order = order_by_length(lengths);

  std::size_t step_count = 0;
  slices_.reserve(count / lanes + 1);
  for (int first = 0; first < count; first += lanes) {
    Slice slice{};
    for (int lane = 0; lane < lanes; ++lane) {
      slice.lines[lane] = order[std::min(first + lane, count - 1)];
      slice.length = std::max(slice.length, lengths[slice.lines[lane]]);
    }
    if (parts_.empty() || step_count - parts_.back().step >= steps_per_part)
      parts_.push_back({slices_.size(), step_count});
    step_count += slice.length;
    slices_.push_back(slice);
  }
  parts_.push_back({slices_.size(), step_count});
  steps_.resize(step_count);
}

void SlicedMatrix::multiply(const double* dense, double* products) const {
  for (int part = 0; part + 1 < static_cast<int>(parts_.size()); ++part)
    multiply_part(part, dense, products);
}

void SlicedMatrix::multiply(const double* dense, double* products, ThreadTeam& team) const {
  team.run(static_cast<int>(parts_.size()) - 1, 2.0 * static_cast<double>(steps_.size()),
           [&](int part, int /*worker*/) { multiply_part(part, dense, products); });
}

void SlicedMatrix::multiply_part(int part, const double* dense, double* products) const {
  using Pair [[gnu::vector_size(16)]] = double;
  const Step* step = steps_.data() + parts_[part].step;
  for (std::size_t index = parts_[part].slice; index < parts_[part + 1].slice; ++index) {
    const Slice& slice = slices_[index];
    Pair low{};
    Pair high{};
    for (const Step* end = step + slice.length; step != end; ++step) {
      const auto& [values, indices] = *step;
      low += Pair{values[0], values[1]} * Pair{dense[indices[0]], dense[indices[1]]};
      high += Pair{values[2], values[3]} * Pair{dense[indices[2]], dense[indices[3]]};
    }
    products[slice.lines[0]] = low[0];
    products[slice.lines[1]] = low[1];
    products[slice.lines[2]] = high[0];
    products[slice.lines[3]] = high[1];
  }
}

}  // namespace lp_solve
