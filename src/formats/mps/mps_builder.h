// What the records of an MPS file mean. Where solvers disagree, this follows lp_solve.
#pragma once

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/line_sum.h"
#include "formats/model_draft.h"
#include "formats/mps/entry_line.h"
#include "formats/wide_values.h"
#include "lp_solve/read.h"

namespace lp_solve {

enum class BoundType { up, lo, fx, fr, mi, pl, bv, li, ui, sc, si };

// Names are views of the source's text, and so give the place of any fault. They need last only
// as long as the call.
class MpsBuilder {
 public:
  MpsBuilder(const ReadOptions& options, Diagnostics& diagnostics)
      : options_(options),
        diagnostics_(diagnostics),
        draft_(diagnostics, options.keep_exact_numbers) {}

  ModelDraft& draft() { return draft_; }
  bool has_row(const NameKey& name) const;
  void reserve(std::size_t file_bytes);

  void choose_objective(std::string_view name);
  void add_free_row(std::string_view name);
  void add_row(std::string_view name, Relation relation);

  // Entries go to the column that was last selected.
  void select_column(const NameKey& name, bool is_integer);
  void add_entry(const NameKey& row_name, double value);
  void add_exact_entry(const NameKey& row_name, const ExactDecimal& value);
  void add_entries(const EntryLine& line, bool is_integer);

  void set_right_hand_side(std::string_view row_name, const ExactDecimal& exact);
  void set_range(std::string_view row_name, std::string_view number);
  void set_bound(BoundType type, std::string_view col_name, const KeptNumber& value);
  void add_set_member(std::string_view col_name, double weight);
  void add_indicator(std::string_view row_name, std::string_view col_name, double value);

  // Whether the last column to be named was guessed right, and so needed no look-up.
  bool names_come_in_order() const { return names_come_in_order_; }

  Model finish();

 private:
  struct RowData {
    std::optional<double> right_hand_side;
    std::string_view range;  // as written, or empty
  };
  struct NegativeUpperBound {
    Col col;
    Place place;
  };

  void check_new_row(const NameKey& name);
  Row find_row(const NameKey& name);
  Col find_column(const NameKey& name);
  Col find_or_add_column(std::string_view name);
  void set_upper_bound(Col col, const KeptNumber& value, std::string_view col_name);
  void warn_of_repeated_entry(std::string_view row_name);
  void begin_run(const NameKey& name, bool is_integer);
  void end_run();
  ColumnMatrix join_runs();
  void finish_column(ColumnMatrix& matrix);
  void apply_range(Row row);
  void apply_row_data();
  void apply_default_bounds();

  const ReadOptions& options_;
  Diagnostics& diagnostics_;
  ModelDraft draft_;
  NameKey objective_;
  NameTable<int> free_rows_;
  RowVector<RowData> row_data_;
  std::vector<NegativeUpperBound> negative_upper_bounds_;
  WideValues<Col> wide_costs_;
  WideValues<Row> wide_right_hand_sides_;
  Col last_found_{0};
  bool names_come_in_order_ = false;

  // A run is a column's entries on neighbouring lines. Nearly always a column has just one.
  ColumnMatrix runs_;
  WideValues<std::pair<int, Row>> wide_entries_;  // by run and row
  std::vector<Col> run_columns_;
  LineSum<Row> run_;
  NameKey run_name_;  // a view of the draft's names, which do not move during a run
  bool run_has_cost_ = false;
};

}  // namespace lp_solve
