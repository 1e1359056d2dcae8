#include "mip/node/node_lp.h"

#include <utility>

#include "model/risk.h"

namespace lp_solve {
namespace {

constexpr std::uint32_t item_index_mask = 0x7fffffff;

StoredBasis::Item basis_item(std::uint32_t index, BasisStatus status) {
  return {index & item_index_mask, status == BasisStatus::at_upper};
}

}  // namespace

Box discrete_box(const Formulation& formulation, const Domain& domain) {
  Box box = formulation.box;
  for (const Col col : formulation.problem.cols()) {
    if (!formulation.is_discrete[col]) continue;
    box.lower[col] = domain.lower(col);
    box.upper[col] = domain.upper(col);
  }
  return box;
}

NodeLp::NodeLp(const Formulation& formulation, const Options& options, const StopCondition& stop)
    : formulation_(&formulation),
      lp_(formulation.problem, options.simplex, options.seed, stop),
      is_wary_(risk_of(formulation.problem) == Risk::high) {}

bool NodeLp::follow(Domain& domain) {
  bool changed = false;
  for (const Col col : domain.touched()) {
    if (!formulation_->is_discrete[col]) continue;
    if (lp_.lower(col) == domain.lower(col) && lp_.upper(col) == domain.upper(col)) continue;
    lp_.set_bounds(col, domain.lower(col), domain.upper(col));
    changed = true;
  }
  work_ += 8 * std::ssize(domain.touched());
  domain.forget_touched();
  return changed;
}

LpStatus NodeLp::solve(const LpLimits& limits, bool is_root) {
  const LpStatus status = lp_.solve(limits);
  const bool gives_bound = status == LpStatus::optimal || status == LpStatus::cut_off;
  if (!gives_bound || !(is_root || is_wary_)) return status;
  if (is_wary_) work_ += lp_.col_count() + lp_.row_count();
  if (!lp_.may_overlook_gain()) return status;
  is_wary_ = true;
  return lp_.solve_sharply(limits);
}

void NodeLp::enable_cuts(CutOptions options, const StopCondition& stop) {
  cut_loop_.emplace(formulation_->problem, std::move(options), stop);
}

void NodeLp::disable_cuts() {
  RowVector<bool> is_cut(formulation_->problem.row_count());
  is_cut.resize(lp_.row_count(), true);
  lp_.remove_rows(is_cut);
  work_ += cut_loop_->work();
  cut_loop_.reset();
}

std::vector<Cut> NodeLp::cuts() const {
  std::vector<Cut> all;
  all.reserve(cut_count());
  for (int k = 0; k < cut_count(); ++k) all.push_back(cut(k));
  return all;
}

// Rises with the row.
std::uint32_t NodeLp::identity_of(Row row) const {
  const int first_cut = formulation_->problem.row_count();
  if (row < first_cut) return row;
  return first_cut + cut_loop_->cut_id(row - first_cut);
}

void NodeLp::store_basis(StoredBasis& stored) {
  stored.cols.clear();
  stored.rows.clear();
  for (const Col col : formulation_->problem.cols()) {
    const BasisStatus status = lp_.status(col);
    if (status == BasisStatus::basic ||
        (status == BasisStatus::at_upper && lp_.lower(col) < lp_.upper(col))) {
      stored.cols.push_back(basis_item(col, status));
    }
  }
  for (const Row row : IndexRange<Row>(lp_.row_count())) {
    const BasisStatus status = lp_.status(row);
    if (status != BasisStatus::basic) stored.rows.push_back(basis_item(identity_of(row), status));
  }
  work_ += 2 * std::int64_t{lp_.col_count() + lp_.row_count()};
}

void NodeLp::restore_basis(const StoredBasis& stored) {
  unpacked_.cols.assign(lp_.col_count(), BasisStatus::at_lower);
  for (const StoredBasis::Item item : stored.cols) {
    unpacked_.cols[static_cast<Col>(item.index)] =
        item.is_at_upper ? BasisStatus::at_upper : BasisStatus::basic;
  }
  unpacked_.rows.assign(lp_.row_count(), BasisStatus::basic);
  auto item = stored.rows.begin();
  for (const Row row : unpacked_.rows.indices()) {
    const std::uint32_t identity = identity_of(row);
    while (item != stored.rows.end() && item->index < identity) ++item;
    if (item == stored.rows.end()) break;
    if (item->index != identity) continue;
    unpacked_.rows[row] = item->is_at_upper ? BasisStatus::at_upper : BasisStatus::at_lower;
  }
  lp_.set_basis(unpacked_);
}

}  // namespace lp_solve
