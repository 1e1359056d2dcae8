#include "formats/mps/mps_builder.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "formats/input_limits.h"
#include "util/huge_pages.h"

namespace lp_solve {
namespace {

// These make high guesses: room that is never touched costs nothing, and growing copies.
constexpr std::size_t bytes_per_nonzero = 20;
constexpr std::size_t bytes_per_column = 80;
constexpr std::size_t bytes_per_row = 160;

}  // namespace

bool MpsBuilder::has_row(const NameKey& name) const {
  return draft_.row_names().contains(name) || free_rows_.contains(name);
}

void MpsBuilder::reserve(std::size_t file_bytes) {
  const auto rows = static_cast<int>(file_bytes / bytes_per_row);
  const auto cols = static_cast<int>(file_bytes / bytes_per_column);
  const std::size_t nonzeros = file_bytes / bytes_per_nonzero;
  draft_.reserve(rows, cols);
  draft_.reserve_col_names(cols / 2);
  row_data_.reserve(rows);
  prefer_huge_pages(row_data_.data(), rows * sizeof(RowData));
  run_columns_.reserve(cols);
  runs_ = {{0}, empty_vector_with_room<Row>(nonzeros), empty_vector_with_room<double>(nonzeros)};
  runs_.reserve(cols, static_cast<int>(nonzeros));
}

void MpsBuilder::choose_objective(std::string_view name) {
  if (!run_columns_.empty()) diagnostics_.fail(name.data(), {"OBJNAME must come before COLUMNS"});
  objective_ = diagnostics_.keep(name);
}

void MpsBuilder::check_new_row(const NameKey& name) {
  const std::string_view text = name.text();
  draft_.check_name(text);
  if (has_row(name)) diagnostics_.fail(text.data(), {"there is already a row '", text, "'"});
}

void MpsBuilder::add_free_row(std::string_view name) {
  check_new_row(name);
  free_rows_.insert(name);
  if (objective_.text().empty()) objective_ = diagnostics_.keep(name);
}

void MpsBuilder::add_row(std::string_view name, Relation relation) {
  check_new_row(name);
  draft_.add_row(name, relation, limits_of(relation, 0), name.data());
  row_data_.push_back({});
}

// no_row stands for a row of type N.
Row MpsBuilder::find_row(const NameKey& name) {
  if (name == objective_) return no_row;
  const Row row = draft_.row_names().find(name);
  if (row == no_row && !free_rows_.contains(name)) {
    diagnostics_.fail(name.text().data(), {"unknown row '", name.text(), "'"});
  }
  return row;
}

void MpsBuilder::select_column(const NameKey& name, bool is_integer) {
  if (!name.text().empty()) {
    if (name != run_name_) begin_run(name, is_integer);
  } else if (run_columns_.empty()) {
    diagnostics_.fail(name.text().data(), {"expected the name of a column"});
  }
}

void MpsBuilder::begin_run(const NameKey& name, bool is_integer) {
  end_run();
  const Place place = name.text().data();
  const int earlier_columns = draft_.model().col_count();
  const Col col = draft_.column(name);
  if (col < earlier_columns) {
    diagnostics_.warn(
        "split columns", place,
        {"column '", name.text(), "' was begun earlier; its entries are added together"});
  }
  if (is_integer) draft_.make_integer(col, place);
  run_columns_.push_back(col);
  run_name_ = name.moved_to(draft_.col_names()[col]);
  run_has_cost_ = false;
}

void MpsBuilder::end_run() {
  if (run_name_.text().empty()) return;
  static_assert(max_input_bytes / std::string_view(" r 1").size() < max_item_count,
                "no file has room for too many nonzeros");
  for (const auto& [row, sum] : run_.wide_sums()) wide_entries_.set({runs_.line_count(), row}, sum);
  run_.move_to(runs_);
  run_name_ = {};
}

void MpsBuilder::add_entry(const NameKey& row_name, double value) {
  draft_.check_coefficient(value, row_name.text().data());
  if (const Row row = find_row(row_name); row != no_row) {
    if (!run_.add(row, value)) warn_of_repeated_entry(row_name.text());
  } else if (objective_ == row_name) {
    const Col col = run_columns_.back();
    wide_costs_.add(col, draft_.model().cost[col], value);
    if (std::exchange(run_has_cost_, true)) warn_of_repeated_entry(row_name.text());
  }
}

void MpsBuilder::add_exact_entry(const NameKey& row_name, const ExactDecimal& value) {
  const Place place = row_name.text().data();
  draft_.check_coefficient(value, place);
  if (const Row row = find_row(row_name); row != no_row) {
    if (run_.add(row, value)) return;
    draft_.check_exactness(run_.sum_at(row), place);
    warn_of_repeated_entry(row_name.text());
  } else if (objective_ == row_name) {
    const Col col = run_columns_.back();
    double& cost = draft_.model().cost[col];
    wide_costs_.add(col, cost, value);
    draft_.keep(NumberSite::cost(col), wide_costs_.get(col, cost), {place});
    if (std::exchange(run_has_cost_, true)) warn_of_repeated_entry(row_name.text());
  }
}

[[gnu::flatten]] void MpsBuilder::add_entries(const EntryLine& line, bool is_integer) {
  select_column(line.column, is_integer);
  for (int k = 0; k < line.pair_count; ++k) add_entry(line.pairs[k].row, line.pairs[k].value);
}

void MpsBuilder::warn_of_repeated_entry(std::string_view row_name) {
  diagnostics_.warn("repeated entries", row_name.data(),
                    {"column '", run_name_.text(), "' has a second entry in row '", row_name,
                     "'; the two are added"});
}

void MpsBuilder::set_right_hand_side(std::string_view row_name, const ExactDecimal& exact) {
  const Place place = row_name.data();
  const double value = exact.nearest();
  if (const Row row = find_row(row_name); row != no_row) {
    draft_.check_limits(limits_of(draft_.model().row_relations[row], value), place);
    wide_right_hand_sides_.set(row, exact);
    if (std::exchange(row_data_[row].right_hand_side, value)) {
      diagnostics_.warn("repeated right-hand sides", place,
                        {"this replaces an earlier right-hand side of row '", row_name, "'"});
    }
  } else if (objective_ == row_name) {
    draft_.check_coefficient(value, place);
    ExactDecimal constant = exact;
    if (options_.negate_objective_constant) constant.negate();
    draft_.model().cost_offset = constant.nearest() + 0;
    draft_.keep(NumberSite::cost_offset(), constant, {place});
    if (value != 0 && !options_.negate_objective_constant) {
      diagnostics_.warn("objective constants", place,
                        {"this right-hand side is added to the objective; many solvers subtract "
                         "it, as -mps_negobjconst does"});
    }
  }
}

void MpsBuilder::set_range(std::string_view row_name, std::string_view number) {
  const Row row = find_row(row_name);
  if (row == no_row) {
    diagnostics_.warn("ranges on N rows", row_name.data(), {"a range on an N row is ignored"});
  } else if (!std::exchange(row_data_[row].range, diagnostics_.keep(number)).empty()) {
    diagnostics_.warn("repeated ranges", row_name.data(),
                      {"this replaces an earlier range of row '", row_name, "'"});
  }
}

// Bounds mostly follow the order of the columns, and a guess costs less than a look-up.
Col MpsBuilder::find_column(const NameKey& name) {
  const NameTable<Col>& names = draft_.col_names();
  names_come_in_order_ = true;
  for (const Col guess : {last_found_, Col{last_found_ + 1}}) {
    if (guess < names.size() && name == names[guess]) return last_found_ = guess;
  }
  names_come_in_order_ = false;
  const Col col = names.find(name);
  if (col != no_col) last_found_ = col;
  return col;
}

// Some writers leave a column with no entries out of COLUMNS.
Col MpsBuilder::find_or_add_column(std::string_view name) {
  if (const Col col = find_column(name); col != no_col) return col;
  diagnostics_.warn("unknown columns", name.data(),
                    {"'", name, "' is not in COLUMNS; it is added as an empty column"});
  select_column(name, false);
  return run_columns_.back();
}

void MpsBuilder::set_upper_bound(Col col, const KeptNumber& value, std::string_view col_name) {
  draft_.set_upper_bound(col, value, col_name.data());
  if (value.nearest() < 0)
    negative_upper_bounds_.push_back({col, diagnostics_.keep(col_name).data()});
}

void MpsBuilder::set_bound(BoundType type, std::string_view col_name, const KeptNumber& value) {
  using enum BoundType;
  const Col col = find_or_add_column(col_name);
  const Place place = col_name.data();
  switch (type) {
    case up:
    case ui:
      set_upper_bound(col, value, col_name);
      break;
    case lo:
    case li:
      draft_.set_lower_bound(col, value, place);
      break;
    case fx:
      draft_.set_bounds(col, value, value, place);
      break;
    case fr:
      draft_.set_bounds(col, -infinity, infinity, place);
      break;
    case mi:
      draft_.set_lower_bound(col, -infinity, place);
      break;
    case pl:
      draft_.set_upper_bound(col, infinity, place);
      break;
    case bv:
      draft_.set_bounds(col, 0, 1, place);
      break;
    case sc:
    case si:
      draft_.model().is_semicontinuous[col] = true;
      draft_.set_upper_bound(col, value == 0 ? KeptNumber(infinity) : value, place);
      break;
  }
  if (type == bv || type == li || type == ui || type == si) draft_.make_integer(col, place);
}

void MpsBuilder::add_set_member(std::string_view col_name, double weight) {
  draft_.add_set_member(find_or_add_column(col_name), weight, col_name.data());
}

void MpsBuilder::add_indicator(std::string_view row_name, std::string_view col_name, double value) {
  const Row row = find_row(row_name);
  if (row == no_row) diagnostics_.fail(row_name.data(), {"a row of type N can have no indicator"});
  const Col col = find_column(col_name);
  if (col == no_col) diagnostics_.fail(col_name.data(), {"unknown column '", col_name, "'"});
  draft_.add_indicator(row, col, value, diagnostics_.keep(col_name).data());
}

ColumnMatrix MpsBuilder::join_runs() {
  if (runs_.line_count() == draft_.model().col_count()) {
    for (const auto& [key, value] : wide_entries_) {
      const Col col{key.first};
      draft_.keep(NumberSite::entry(key.second, col), value,
                  {nullptr, draft_.model().col_names[col]});
    }
    return std::move(runs_);
  }
  std::vector<int> order(run_columns_.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [this](int a, int b) { return run_columns_[a] < run_columns_[b]; });
  ColumnMatrix matrix;
  for (const int run : order) {
    if (run_columns_[run] > matrix.line_count()) finish_column(matrix);
    for (const auto [row, value] : runs_[Col{run}]) {
      run_.add(row, wide_entries_.get({run, row}, value));
    }
  }
  finish_column(matrix);
  return matrix;
}

void MpsBuilder::finish_column(ColumnMatrix& matrix) {
  const Col col{matrix.line_count()};
  for (const auto& [row, sum] : run_.wide_sums()) {
    draft_.keep(NumberSite::entry(row, col), sum, {nullptr, draft_.model().col_names[col]});
  }
  run_.move_to(matrix);
}

void MpsBuilder::apply_row_data() {
  Model& model = draft_.model();
  for (const auto& [row, side] : wide_right_hand_sides_) {
    draft_.keep_limit(row, {model.row_relations[row], side}, {nullptr, draft_.row_names()[row]});
  }
  for (const Row row : model.rows()) {
    const double side = row_data_[row].right_hand_side.value_or(0);
    const Bounds limits = limits_of(model.row_relations[row], side);
    model.row_lower[row] = limits.lower;
    model.row_upper[row] = limits.upper;
    if (!row_data_[row].range.empty() && !std::isinf(side)) apply_range(row);
  }
}

// The right-hand side stays one limit, and the range gives the other.
void MpsBuilder::apply_range(Row row) {
  Model& model = draft_.model();
  Relation& relation = model.row_relations[row];
  const bool is_negative = number_or_nan(row_data_[row].range) < 0;
  const bool reaches_down =
      relation == Relation::at_most || (relation == Relation::equal && is_negative);
  Comparison far{reaches_down ? Relation::at_least : Relation::at_most,
                 ExactDecimal(row_data_[row].range)};
  if (reaches_down != is_negative) far.limit.negate();
  far.limit += wide_right_hand_sides_.get(row, row_data_[row].right_hand_side.value_or(0));
  (reaches_down ? model.row_lower : model.row_upper)[row] = far.rounded_limit();
  draft_.keep_limit(row, far, {nullptr, draft_.row_names()[row]});
  if (relation == Relation::equal && !draft_.is_equation(row)) relation = mirrored(far.relation);
}

void MpsBuilder::apply_default_bounds() {
  Model& model = draft_.model();
  for (const auto [col, place] : negative_upper_bounds_) {
    if (draft_.has_lower_bound(col) || model.col_upper[col] >= 0) continue;
    diagnostics_.warn("negative upper bounds", place,
                      {"'", draft_.col_names()[col],
                       "' has a negative upper bound and no lower bound, which becomes -infinity"});
    draft_.set_lower_bound(col, -infinity, place);
  }
  if (!options_.ibm_integer_bounds) return;
  for (const Col col : model.cols()) {
    if (model.is_integer[col] && !draft_.has_lower_bound(col) && !draft_.has_upper_bound(col)) {
      model.col_upper[col] = 1;
    }
  }
}

Model MpsBuilder::finish() {
  if (!objective_.text().empty() && !free_rows_.contains(objective_)) {
    diagnostics_.fail(objective_.text().data(), {"there is no N row '", objective_.text(), "'"});
  }
  end_run();
  for (const auto& [col, cost] : wide_costs_) draft_.model().cost[col] = cost.nearest();
  apply_row_data();
  apply_default_bounds();
  draft_.release_names();
  draft_.model().objective_name = objective_.text();
  draft_.model().matrix = join_runs();
  draft_.list_exact_numbers();
  return draft_.finish();
}

}  // namespace lp_solve
