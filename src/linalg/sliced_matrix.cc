#include "linalg/sliced_matrix.h"

#include <numeric>

namespace lp_solve {

void SlicedMatrix::lay_out(const std::vector<int>& lengths) {
  const int count = static_cast<int>(lengths.size());
  if (count == 0) return;
  // A counting sort keeps neighbouring lines together, which keeps their indices close.
  std::vector<int> starts(*std::max_element(lengths.begin(), lengths.end()) + 2);
  for (const int length : lengths) ++starts[length + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<int> order(count);
  for (int line = 0; line < count; ++line) order[starts[lengths[line]]++] = line;

  std::size_t step_count = 0;
  slices_.reserve(count / lanes + 1);
  for (int first = 0; first < count; first += lanes) {
    Slice slice{};
    for (int lane = 0; lane < lanes; ++lane)
      slice.lines[lane] = order[std::min(first + lane, count - 1)];
    slice.length = lengths[slice.lines.back()];
    step_count += slice.length;
    slices_.push_back(slice);
  }
  steps_.resize(step_count);
}

void SlicedMatrix::multiply(const double* dense, double* products) const {
  using Pair [[gnu::vector_size(16)]] = double;
  const Step* step = steps_.data();
  for (const Slice& slice : slices_) {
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
