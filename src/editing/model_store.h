// What an EditableModel holds. Each row and column has a slot, by which everything here is indexed.
// A removal only leaves a gap among the slots. The gaps are closed when a snapshot is taken, or
// when they outnumber all else, so that the removals have paid for it.
#pragma once

#include <cstdint>
#include <map>

#include "editing/linked_matrix.h"
#include "editing/name_list.h"
#include "editing/numbering.h"
#include "lp_solve/model.h"
#include "model/number_site.h"
#include "model/validation.h"

namespace lp_solve {

// What the rows and the columns each have.
template <class Index>
struct Axis {
  Axis() = default;
  Axis(int size, const Names<Index>& given_names)
      : numbering(size), names(given_names), origins(size, Index{-1}), visits(size) {}

  // Throws ModelError for a bad index.
  Index slot_of(Index index) const {
    expect_index(index, numbering.size());
    return Index{numbering.slot_of(index)};
  }
  Index index_of(Index slot) const { return slot < 0 ? slot : Index{numbering.number_of(slot)}; }

  Numbering numbering;
  NameList<Index> names;
  IndexedVector<Index, Index> origins;  // the index at the last mark, or -1 for a newer slot
  // Each list of entries stamps the slots that it names, which shows a repeated one.
  IndexedVector<Index, std::int64_t> visits;
  std::int64_t visit = 0;
};

// How a model differs from what it was at its last mark.
struct ModelChanges {
  RowVector<Row> row_origins;  // by index; no_row for a new row
  ColVector<Col> col_origins;
  bool has_new_entries_in_old_rows = true;  // or changed ones; a removal does not count
};

struct ModelStore {
  ModelStore() = default;
  explicit ModelStore(Model model);

  Axis<Row>& axis(Row /*row*/) { return rows; }
  Axis<Col>& axis(Col /*col*/) { return cols; }

  // Gives a new row or column its slot. The caller adds its numbers to `flat`.
  template <class Index>
  Index add_slot(Axis<Index>& axis) {
    const Index slot{axis.numbering.slot_count()};
    axis.numbering.add_slot();
    axis.origins.push_back(Index{-1});
    axis.visits.push_back(0);
    matrix.add_line(slot);
    is_matrix_stale = true;
    return slot;
  }

  template <class Index>
  void vacate(Index slot) {
    matrix.clear(slot);
    axis(slot).names.set(slot, {});
    axis(slot).numbering.vacate(slot);
    is_matrix_stale = true;
    const int gap_count = rows.numbering.gap_count() + cols.numbering.gap_count();
    if (gap_count > std::int64_t{matrix.nonzero_count()} + rows.numbering.size() +
                        cols.numbering.size() + reference_count) {
      close_gaps();
    }
  }

  // To be called when the row's entries change.
  void touch(Row slot) {
    is_matrix_stale = true;
    has_new_entries_in_old_rows |= rows.origins[slot] != no_row;
  }

  // An exact bound or cost stays for as long as its double does, so that a program can set one
  // bound and pass the other back.
  void set_number(NumberSite site, double& slot, double value) {
    if (!exact_numbers.empty() && slot != value) exact_numbers.erase(site);
    slot = value;
  }
  void forget_entry(Row row, Col col) { exact_numbers.erase(NumberSite::entry(row, col)); }
  void forget_entry(Col col, Row row) { forget_entry(row, col); }

  // Brings all of `flat` up to date.
  void refresh();
  ModelChanges changes() const;
  void mark();

  Model flat;  // its matrix, names and exact numbers may be stale
  std::map<NumberSite, Fraction> exact_numbers;
  LinkedMatrix matrix;
  Axis<Row> rows;
  Axis<Col> cols;
  ColVector<bool> is_in_a_set;
  // At least as many as the sets, indicators and later objectives make to columns.
  std::int64_t reference_count = 0;
  bool is_matrix_stale = false;
  bool are_names_stale = false;
  bool has_new_entries_in_old_rows = true;

 private:
  void close_gaps();
};

}  // namespace lp_solve
