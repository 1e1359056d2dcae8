#include "report/labels.h"

#include <algorithm>
#include <cstdint>

#include "formats/display_name.h"

namespace lp_solve {
namespace {

// The PJW hash, in a table of 10007 buckets.
std::uint32_t bucket_of(std::string_view name) {
  std::uint32_t hash = 0;
  for (const char byte : name) {
    hash = 16 * hash + static_cast<unsigned char>(byte);
    const std::uint32_t top = hash & 0xf0000000;
    hash ^= (top >> 24) ^ top;
  }
  return hash % 10007;
}

}  // namespace

Labels::Labels(const Model& model, Dialect dialect, ColumnOrder order)
    : model_(model), dialect_(dialect) {
  listed_cols_.reserve(model.col_count());
  for (const Col col : model.cols()) listed_cols_.push_back(col);
  if (order == ColumnOrder::as_read) return;

  ColVector<std::uint32_t> buckets;
  for (const Col col : model.cols()) buckets.push_back(bucket_of(model.col_names[col]));
  std::ranges::sort(listed_cols_, [&](Col a, Col b) {
    return buckets[a] != buckets[b] ? buckets[a] < buckets[b] : a > b;
  });
}

std::string Labels::objective() const { return objective_display_name(model_, dialect_); }

std::string Labels::operator()(Row row) const { return display_name(model_, row, dialect_); }

std::string Labels::operator()(Col col) const { return display_name(model_, col); }

std::string Labels::operator()(Variable variable) const {
  return variable.col == no_col ? (*this)(variable.row) : (*this)(variable.col);
}

}  // namespace lp_solve
