#include "editing/model_store.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace lp_solve {
namespace {

template <class Index>
IndexedVector<Index, Index> new_slots_of(const Axis<Index>& axis) {
  IndexedVector<Index, Index> new_slots(axis.numbering.slot_count(), Index{-1});
  for (int count = 0; const Index slot : new_slots.indices()) {
    if (!axis.numbering.is_gap(slot)) new_slots[slot] = Index{count++};
  }
  return new_slots;
}

template <class Index, class... Vectors>
void close_gaps_in(Axis<Index>& axis, const IndexedVector<Index, Index>& new_slots,
                   Vectors&... vectors) {
  const auto close = [&](auto& vector) {
    for (const Index slot : new_slots.indices()) {
      if (new_slots[slot] >= 0) vector[new_slots[slot]] = vector[slot];
    }
    vector.resize(axis.numbering.size());
  };
  (close(vectors), ...);
  close(axis.origins);
  close(axis.visits);
  axis.names.renumber(new_slots);
  axis.numbering = Numbering(axis.numbering.size());
}

template <class Index>
IndexedVector<Index, Index> origins_by_index(const Axis<Index>& axis) {
  IndexedVector<Index, Index> origins;
  origins.reserve(axis.numbering.size());
  for (const Index slot : axis.origins.indices()) {
    if (!axis.numbering.is_gap(slot)) origins.push_back(axis.origins[slot]);
  }
  return origins;
}

template <class Index>
void mark_origins(Axis<Index>& axis) {
  for (const Index slot : axis.origins.indices()) axis.origins[slot] = axis.index_of(slot);
}

// A model that a program has filled may have names past its last row or column.
template <class Index>
Names<Index> first_names(const Names<Index>& names, int count) {
  Names<Index> first;
  for (const Index index : IndexRange<Index>(std::min(count, names.size()))) {
    first.push_back(names[index]);
  }
  return first;
}

}  // namespace

ModelStore::ModelStore(Model model)
    : flat(std::move(model)),
      matrix(flat.matrix, flat.row_count()),
      rows(flat.row_count(), first_names(flat.row_names, flat.row_count())),
      cols(flat.col_count(), first_names(flat.col_names, flat.col_count())),
      is_in_a_set(flat.col_count()),
      is_matrix_stale(matrix.nonzero_count() != flat.matrix.nonzero_count()) {
  RowVector<Relation> relations;
  for (const Row row : flat.rows()) relations.push_back(flat.relation(row));
  flat.row_relations = std::move(relations);
  flat.row_lines.clear();
  flat.lower_bound_lines.clear();
  flat.upper_bound_lines.clear();
  flat.integer_lines.clear();
  flat.labelled_bounds.clear();
  for (const ExactNumber& number : flat.exact_numbers) {
    exact_numbers.emplace(NumberSite::of(number), number.value);
  }
  reference_count += std::ssize(exact_numbers);
  for (const SpecialOrderedSet& set : flat.sets) {
    for (const Entry<Col> member : set.members) is_in_a_set[member.index] = true;
    reference_count += std::ssize(set.members);
  }
  for (const RankedObjective& later : flat.later_objectives) {
    reference_count += std::ssize(later.terms);
  }
  reference_count += std::ssize(flat.indicators);
}

void ModelStore::close_gaps() {
  const RowVector<Row> new_rows = new_slots_of(rows);
  const ColVector<Col> new_cols = new_slots_of(cols);
  matrix.renumber(new_rows, new_cols);
  close_gaps_in(rows, new_rows, flat.row_lower, flat.row_upper, flat.row_relations);
  close_gaps_in(cols, new_cols, flat.cost, flat.col_lower, flat.col_upper, flat.is_integer,
                flat.is_semicontinuous, is_in_a_set);
  const auto renumber = [&](std::vector<Entry<Col>>& entries) {
    for (Entry<Col>& entry : entries) entry.index = new_cols[entry.index];
    std::erase_if(entries, [](Entry<Col> entry) { return entry.index == no_col; });
  };
  for (SpecialOrderedSet& set : flat.sets) renumber(set.members);
  for (RankedObjective& later : flat.later_objectives) renumber(later.terms);
  for (Indicator& indicator : flat.indicators) {
    indicator = {new_rows[indicator.row], new_cols[indicator.col], indicator.value};
  }
  std::erase_if(flat.indicators, [](const Indicator& indicator) {
    return indicator.row == no_row || indicator.col == no_col;
  });
  std::map<NumberSite, Fraction> kept;
  for (auto& [old, value] : exact_numbers) {
    const Row row = old.row == no_row ? no_row : new_rows[old.row];
    const Col col = old.col == no_col ? no_col : new_cols[old.col];
    if ((row == no_row) != (old.row == no_row) || (col == no_col) != (old.col == no_col)) continue;
    kept.emplace(NumberSite{old.kind, row, col, old.rank}, std::move(value));
  }
  exact_numbers = std::move(kept);
  flat.exact_numbers.clear();
  are_names_stale = true;
}

void ModelStore::refresh() {
  if (rows.numbering.gap_count() > 0 || cols.numbering.gap_count() > 0) close_gaps();
  if (is_matrix_stale) flat.matrix = matrix.compressed();
  if (are_names_stale) {
    flat.row_names = rows.names.packed();
    flat.col_names = cols.names.packed();
  }
  // No edit adds an exact number, so any change shows in their count.
  if (flat.exact_numbers.size() != exact_numbers.size()) {
    flat.exact_numbers.clear();
    for (const auto& [site, value] : exact_numbers) flat.exact_numbers.push_back(site.with(value));
  }
  is_matrix_stale = are_names_stale = false;
}

ModelChanges ModelStore::changes() const {
  return {origins_by_index(rows), origins_by_index(cols), has_new_entries_in_old_rows};
}

void ModelStore::mark() {
  mark_origins(rows);
  mark_origins(cols);
  has_new_entries_in_old_rows = false;
}

}  // namespace lp_solve
