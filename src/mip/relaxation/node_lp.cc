#include "mip/relaxation/node_lp.h"

#include <bit>
#include <cassert>
#include <utility>

#include "lp/proof/prover.h"

namespace lp_solve {
namespace {

constexpr std::uint32_t item_index_mask = 0x7fffffff;

StoredBasis::Item basis_item(std::uint32_t index, BasisStatus status) {
  return {index & item_index_mask, status == BasisStatus::at_upper};
}

std::uint16_t packed(double weight) {
  return static_cast<std::uint16_t>(std::bit_cast<std::uint32_t>(static_cast<float>(weight)) >>
                                    16U);
}

float unpacked(std::uint16_t weight) { return std::bit_cast<float>(std::uint32_t{weight} << 16U); }

}  // namespace

ColumnBounds discrete_bounds(const Formulation& formulation, const Domain& domain) {
  ColumnBounds bounds = formulation.bounds;
  for (const Col col : formulation.problem.cols()) {
    if (!formulation.is_discrete[col]) continue;
    bounds.lower[col] = domain.lower(col);
    bounds.upper[col] = domain.upper(col);
  }
  return bounds;
}

NodeLp::NodeLp(const Formulation& formulation, const Options& options, const StopCondition& stop)
    : formulation_(&formulation),
      lp_(formulation.problem, options.simplex, options.seed, stop),
      stop_(stop),
      cut_rows_(formulation.problem.row_count()) {}

bool NodeLp::sync_bounds(Domain& domain) {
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

ProvedLp NodeLp::prove(const Domain& domain, LpStatus status, bool accepts_gap) {
  Problem problem = formulation_->problem;
  ColumnBounds bounds = discrete_bounds(*formulation_, domain);
  problem.col_lower = std::move(bounds.lower);
  problem.col_upper = std::move(bounds.upper);
  if (cut_rows_.count() > 0) {
    RowMatrix rows = formulation_->rows;
    for (int k = 0; k < cut_rows_.count(); ++k) {
      rows.add_line(cut_rows_[k].entries);
      problem.add_row(-infinity, cut_rows_[k].upper);
    }
    problem.matrix = rows.transposed(problem.col_count());
  }
  ProvedLp proved = prove_lp(
      problem, claim_of(lp_, status),
      {.accepts_gap = accepts_gap, .last_resort_work = last_resort_work_in_a_search}, stop_);
  work_ += proved.statistics.work + 10 * std::int64_t{formulation_->size()};
  return proved;
}

void NodeLp::store_basis(StoredBasis& stored) {
  stored.cols.clear();
  stored.rows.clear();
  stored.weights.clear();
  stored.cuts = cut_rows_.list();
  for (const Col col : formulation_->problem.cols()) {
    const BasisStatus status = lp_.status(col);
    if (status == BasisStatus::basic ||
        (status == BasisStatus::at_upper && lp_.lower(col) < lp_.upper(col))) {
      stored.cols.push_back(basis_item(col, status));
    }
    if (status == BasisStatus::basic)
      stored.weights.push_back(packed(lp_.edge_weight({.col = col})));
  }
  for (const Row row : IndexRange<Row>(lp_.row_count())) {
    const BasisStatus status = lp_.status(row);
    if (status == BasisStatus::basic) {
      stored.weights.push_back(packed(lp_.edge_weight({.row = row})));
    } else {
      stored.rows.push_back(basis_item(row, status));
    }
  }
  assert(std::ssize(stored.weights) == lp_.row_count());  // one basic variable for each row
  work_ += 2 * std::int64_t{lp_.col_count() + lp_.row_count()};
}

void NodeLp::restore_basis(const StoredBasis& stored) {
  unpacked_.cols.assign(lp_.col_count(), BasisStatus::at_lower);
  for (const StoredBasis::Item item : stored.cols) {
    unpacked_.cols[static_cast<Col>(item.index)] =
        item.is_at_upper ? BasisStatus::at_upper : BasisStatus::basic;
  }
  const std::vector<Row> cut_rows = cut_rows_.adopt(lp_, *stored.cuts);
  work_ += 20 * std::ssize(cut_rows);
  unpacked_.rows.assign(lp_.row_count(), BasisStatus::basic);
  for (const StoredBasis::Item item : stored.rows) {
    const int cut = static_cast<int>(item.index) - formulation_->problem.row_count();
    unpacked_.rows[cut < 0 ? static_cast<Row>(item.index) : cut_rows[cut]] =
        item.is_at_upper ? BasisStatus::at_upper : BasisStatus::at_lower;
  }
  lp_.set_basis(unpacked_);
  restore_weights(stored, cut_rows);
}

void NodeLp::restore_weights(const StoredBasis& stored, const std::vector<Row>& cut_rows) {
  auto weight = stored.weights.begin();
  for (const StoredBasis::Item item : stored.cols) {
    if (item.is_at_upper == 0)
      lp_.set_edge_weight({.col = static_cast<Col>(item.index)}, unpacked(*weight++));
  }
  const auto restore = [&](Row row) {
    if (unpacked_.rows[row] == BasisStatus::basic && weight != stored.weights.end()) {
      lp_.set_edge_weight({.row = row}, unpacked(*weight++));
    }
  };
  for (const Row row : formulation_->problem.rows()) restore(row);
  for (const Row row : cut_rows) restore(row);
  work_ += 2 * std::int64_t{lp_.row_count()};
}

}  // namespace lp_solve
