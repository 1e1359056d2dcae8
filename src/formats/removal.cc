#include "formats/removal.h"

namespace lp_solve {
namespace {

template <class Index>
class Renumbering {
 public:
  Renumbering(int count, const std::vector<Index>& removed) : new_index_(count) {
    for (const Index index : removed) new_index_[index] = Index{-1};
    int next = 0;
    for (Index& index : new_index_) {
      if (index >= 0) index = Index{next++};
    }
  }

  bool keeps(Index index) const { return new_index_[index] >= 0; }
  Index operator[](Index index) const { return new_index_[index]; }

  // `index` is the member that names a row or a column.
  void apply(std::vector<ExactNumber>& numbers, Index ExactNumber::*index) const {
    std::erase_if(numbers, [&](const ExactNumber& number) {
      return number.*index >= 0 && !keeps(number.*index);
    });
    for (ExactNumber& number : numbers) {
      if (number.*index >= 0) number.*index = new_index_[number.*index];
    }
  }

  // For IndexedVectors and Names.
  template <class... Lists>
  void apply(Lists&... lists) const {
    (apply_to(lists), ...);
  }

 private:
  template <class List>
  void apply_to(List& list) const {
    List kept;
    for (const Index index : new_index_.indices()) {
      if (keeps(index)) kept.push_back(list[index]);
    }
    list = std::move(kept);
  }

  IndexedVector<Index, Index> new_index_;
};

}  // namespace

void remove_rows(Model& model, const std::vector<Row>& rows) {
  if (rows.empty()) return;
  const Renumbering<Row> renumbering(model.row_count(), rows);
  ColumnMatrix matrix;
  matrix.reserve(model.col_count(), model.matrix.nonzero_count());
  for (const Col col : model.cols()) {
    for (const auto [row, value] : model.matrix[col]) {
      if (renumbering.keeps(row)) matrix.add_entry(renumbering[row], value);
    }
    matrix.finish_line();
  }
  model.matrix = std::move(matrix);
  for (Indicator& indicator : model.indicators) indicator.row = renumbering[indicator.row];
  renumbering.apply(model.exact_numbers, &ExactNumber::row);
  renumbering.apply(model.row_lower, model.row_upper, model.row_names, model.row_relations,
                    model.row_lines);
}

void remove_columns(Model& model, const std::vector<Col>& cols) {
  if (cols.empty()) return;
  const Renumbering<Col> renumbering(model.col_count(), cols);
  ColumnMatrix matrix;
  matrix.reserve(model.col_count(), model.matrix.nonzero_count());
  for (const Col col : model.cols()) {
    if (renumbering.keeps(col)) matrix.add_line(model.matrix[col]);
  }
  model.matrix = std::move(matrix);
  for (SpecialOrderedSet& set : model.sets) {
    for (Entry<Col>& member : set.members) member.index = renumbering[member.index];
  }
  for (Indicator& indicator : model.indicators) indicator.col = renumbering[indicator.col];
  for (RankedObjective& objective : model.later_objectives) {
    for (Entry<Col>& term : objective.terms) term.index = renumbering[term.index];
  }
  renumbering.apply(model.exact_numbers, &ExactNumber::col);
  renumbering.apply(model.cost, model.col_lower, model.col_upper, model.is_integer,
                    model.is_semicontinuous, model.col_names, model.lower_bound_lines,
                    model.upper_bound_lines, model.integer_lines);
}

}  // namespace lp_solve
