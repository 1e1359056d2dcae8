// Free MPS is written in the fixed layout too, and a field that is too long pushes the rest along.
// In 5.5's dialect both layouts have 5.5's bytes.
#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "formats/exact_decimal.h"
#include "formats/input_limits.h"
#include "formats/mps/cards.h"
#include "formats/text/encoding.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"
#include "formats/writing/layout_5_5.h"
#include "formats/writing/row_form.h"
#include "formats/writing/written_names.h"

namespace lp_solve {
namespace {

bool is_fixed_name_character(char c) { return c >= ' ' && c <= '~'; }
bool is_free_name_character(char c) { return !is_ascii(c) || (c > ' ' && c <= '~'); }

// To some readers a field that starts with $ is a comment.
bool is_free_mps_name(std::string_view name) {
  return name.front() != '$' && !name.ends_with("'MARKER'") &&
         (is_plain_ascii(name) || decode_text(name).view() == name);
}

bool is_fixed_mps_name(std::string_view name) {
  return name.size() <= fixed_name_width && trimmed(name) == name && is_free_mps_name(name);
}

class MpsWriter {
 public:
  MpsWriter(const Model& model, const WriteOptions& options, WriteWarnings& warnings)
      : model_(model),
        warnings_(warnings),
        dialect_(options.dialect),
        is_fixed_(options.format == OutputFormat::fixed_mps),
        cost_sign_(is_fixed_ && model.sense == Sense::maximize ? -1 : 1),
        constant_sign_(options.negate_objective_constant ? -cost_sign_ : cost_sign_) {
    choose_names();
    for (const Row row : model.rows()) {
      if (model.row_lower[row] > model.row_upper[row]) {
        warnings.fail({"MPS cannot hold row '", name(row), "', whose limits cross"});
      }
      forms_.push_back(row_form(model, row));
    }
  }

  std::string write() {
    write_preamble();
    write_rows();
    write_columns();
    write_right_hand_sides();
    write_ranges();
    next_heading_ = "BOUNDS";
    for (const Col col : model_.cols()) {
      if (as_5_5()) {
        write_bounds_5_5(col);
      } else {
        write_bounds(col);
      }
    }
    write_sets();
    next_heading_ = "INDICATORS";
    for (const auto [row, col, value] : model_.indicators) {
      write_card("IF", name(row), col_names_[col], value ? 1 : 0);
    }
    text_ += "ENDATA\n";
    if (has_rounded_) {
      warnings_.warn("rounded numbers", {"fixed MPS gives a number 12 characters, so some were "
                                         "rounded; free MPS keeps every digit"});
    }
    return std::move(text_);
  }

 private:
  bool as_5_5() const { return dialect_ == Dialect::version_5_5; }
  const std::string& name(Row row) const { return row_names_[row + 1]; }
  const std::string& objective() const { return row_names_.front(); }

  void choose_names() {
    std::vector<std::string_view> rows = objective_and_row_names(model_);
    std::vector<std::string_view> cols = name_list(model_.col_names, model_.col_count());
    std::vector<std::string_view> sets =
        name_list(model_.set_names, static_cast<int>(model_.sets.size()));
    if (as_5_5() && is_fixed_) shorten_names_5_5(rows, cols, sets, warnings_);
    const NameRule rule = is_fixed_ ? NameRule{is_fixed_name_character, is_fixed_mps_name}
                                    : NameRule{is_free_name_character, is_free_mps_name};
    row_names_ =
        written_names(rows, {rule, "R", /*may_be_unnamed=*/false, /*first_number=*/0}, warnings_);
    col_names_ = written_names(cols, {rule, "C"}, warnings_);
    set_names_ = written_names(sets, {rule, "SOS"}, warnings_);
  }

  void write_preamble() {
    if (cost_sign_ < 0) text_.append(negated_objective_comment).append("\n");
    if (as_5_5()) text_ += meta_comments_5_5(model_);
    write_name();
    if (!is_fixed_ && model_.sense == Sense::maximize) text_ += "OBJSENSE\n MAX\n";
  }

  // Escapes can make a name that was read too long to be read again.
  void write_name() {
    const std::string name = escaped(model_name(model_, dialect_));
    if (name.size() > max_name_bytes) warnings_.warn("names", {"the model's name is cut short"});
    text_ += "NAME";
    put_field(10, clipped(name, as_5_5() && is_fixed_ ? fixed_name_width : max_name_bytes));
    end_line();
  }

  void write_rows() {
    next_heading_ = "ROWS";
    write_card("N", objective());
    for (const Row row : model_.rows()) {
      const Relation relation = forms_[row].relation;
      const std::string_view inequality = relation == Relation::at_most ? "L" : "G";
      write_card(relation == Relation::equal ? "E" : inequality, name(row));
    }
  }

  void write_columns() {
    text_ += "COLUMNS\n";
    is_in_columns_ = true;
    bool in_integers = false;
    std::vector<Entry<Row>> entries;
    for (const Col col : model_.cols()) {
      const bool is_integer = model_.is_integer[col];
      if (std::exchange(in_integers, is_integer) != is_integer) write_marker(is_integer);
      if (model_.cost[col] != 0 || model_.matrix[col].empty()) {
        write_pair(col_names_[col], objective(), cost_sign_ * model_.cost[col]);
      }
      entries.clear();
      for (const Entry<Row> entry : model_.matrix[col]) entries.push_back(entry);
      if (as_5_5()) std::ranges::sort(entries, {}, &Entry<Row>::index);
      for (const auto [row, value] : entries) write_pair(col_names_[col], name(row), value);
      end_card();
    }
    if (in_integers) write_marker(false);
    is_in_columns_ = false;
  }

  void write_marker(bool opens) {
    std::string marker = "MARKER";
    if (as_5_5()) {
      if (is_fixed_) marker_count_ %= 10'000;  // a fifth digit would not fit the field
      const std::string digits = std::to_string(marker_count_++);
      marker = std::string("MARK0000").substr(0, std::max<int>(4, 8 - std::ssize(digits))) + digits;
    }
    open_card("", marker);
    put_field(2, "'MARKER'");
    put_field(17, opens ? "'INTORG'" : "'INTEND'");
    end_card();
  }

  void write_right_hand_sides() {
    text_ += "RHS\n";
    if (model_.cost_offset != 0)
      write_pair("RHS", objective(), constant_sign_ * model_.cost_offset);
    for (const Row row : model_.rows()) {
      const double value = forms_[row].right_hand_side;
      if (value != 0) write_pair("RHS", name(row), value);
    }
    end_card();
  }

  void write_ranges() {
    next_heading_ = "RANGES";
    for (const Row row : model_.rows()) {
      if (!forms_[row].is_range) continue;
      // In doubles -1.8 + 1.2 is not -0.6, and some limits have no double as their width.
      const std::string width =
          (ExactDecimal(model_.row_upper[row]) - ExactDecimal(model_.row_lower[row])).text();
      if (!is_finite_number(number_or_nan(width))) {
        warnings_.fail(
            {"MPS cannot hold row '", name(row), "', whose limits are 1e30 or more apart"});
      }
      write_pair("RGS", name(row), width);
    }
    end_card();
  }

  // Readers differ on the defaults of marked integers and after a negative UP, so those are spelt
  // out.
  void write_bounds(Col col) {
    const double lower = model_.col_lower[col];
    const double upper = model_.col_upper[col];
    if (model_.is_semicontinuous[col]) {
      write_bound(col, "SC", upper);
      if (upper == 0) write_bound(col, "UP", 0);  // SC 0 means no upper bound
    } else if (lower == upper) {
      return write_bound(col, "FX", lower);
    } else if (lower == -infinity && upper == infinity) {
      return write_bound(col, "FR");
    } else if (model_.is_integer[col] && lower == 0 && upper == 1) {
      return write_bound(col, "BV");
    }
    if (lower == -infinity) write_bound(col, "MI");
    if (!model_.is_semicontinuous[col]) {
      if (upper < infinity) write_bound(col, "UP", upper);
      if (upper == infinity && model_.is_integer[col]) write_bound(col, "PL");
    }
    if (lower > -infinity && (lower != 0 || upper < 0)) write_bound(col, "LO", lower);
  }

  // 5.5 also gives a semi-continuous column FX, FR or BV, which makes it an ordinary one.
  void write_bounds_5_5(Col col) {
    const double lower = model_.col_lower[col];
    const double upper = model_.col_upper[col];
    const bool is_integer = model_.is_integer[col];
    const bool is_semicontinuous = model_.is_semicontinuous[col];
    if (!is_semicontinuous) {
      if (lower == upper && lower != 0) return write_bound(col, "FX", lower);
      if (lower == -infinity && upper == infinity) return write_bound(col, "FR");
      if (is_integer && lower == 0 && upper == 1) return write_bound(col, "BV");
      if (lower == 0 && upper < 0) return write_bounds(col);
    }
    if (lower == -infinity) {
      write_bound(col, "MI");
    } else if (lower != 0 || is_integer || upper < 0) {
      write_bound(col, "LO", lower);
    }
    if (is_semicontinuous) {
      open_card(is_integer ? "SI" : "SC", "BND");
      put_field(2, col_names_[col]);
      put_field(2, upper < infinity ? number(exact_number(upper)) : "", fixed_number_width);
      end_card();
    }
    if (is_semicontinuous ? upper == 0 : upper < infinity) write_bound(col, "UP", upper);
  }

  void write_bound(Col col, std::string_view type, std::optional<double> value = {}) {
    write_card(type, "BND", col_names_[col], value);
  }

  void write_sets() {
    next_heading_ = "SOS";
    for (const int k : set_order(model_, dialect_)) {
      const SpecialOrderedSet& set = model_.sets[k];
      if (is_fixed_ && set.order > 9)
        warnings_.fail({"fixed MPS cannot hold a set of order above 9"});
      write_card('S' + std::to_string(set.order), "SOS", set_names_[k], set.priority);
      for (const auto [col, weight] : set.members) write_card("", "SOS", col_names_[col], weight);
    }
  }

  void write_card(std::string_view code, std::string_view first_name,
                  std::string_view second_name = {}, std::optional<double> value = {}) {
    open_card(code, first_name);
    if (!second_name.empty()) put_field(2, second_name);
    if (value) put_field(2, number(exact_number(*value)), fixed_number_width);
    end_card();
  }

  // Two pairs share a card.
  void write_pair(std::string_view owner, std::string_view row_name, double value) {
    write_pair(owner, row_name, exact_number(value));
  }
  void write_pair(std::string_view owner, std::string_view row_name, const std::string& digits) {
    const bool is_second = card_is_open_;
    if (!is_second) open_card("", owner);
    put_field(is_second ? 3 : 2, row_name);
    put_field(2, number(digits), fixed_number_width);
    if (is_second) end_card();
  }

  void open_card(std::string_view code, std::string_view first_name) {
    if (!next_heading_.empty()) text_.append(std::exchange(next_heading_, {})).append("\n");
    put_field(1, code, 2);
    put_field(1, first_name);
    card_is_open_ = true;
  }

  void end_card() {
    if (std::exchange(card_is_open_, false)) end_line();
  }

  // 5.5 leaves the last field padded.
  void end_line() {
    if (!as_5_5()) text_.resize(text_.find_last_not_of(' ') + 1);
    text_ += '\n';
  }

  // Returns the text for a number field. 5.5's form is taken wherever it is as accurate as ours.
  std::string number(const std::string& digits) {
    const bool is_too_long = is_fixed_ && digits.size() > fixed_number_width;
    if (!is_too_long && !as_5_5()) return digits;
    const double value = number_or_nan(digits);
    std::string text = is_too_long ? number_within(value, fixed_number_width) : digits;
    if (is_too_long) has_rounded_ |= number_or_nan(text) != value;
    if (!as_5_5()) return text;
    const auto error_of = [&](std::string_view form) {
      return std::abs((ExactDecimal(trimmed(form)) - ExactDecimal(digits)).nearest());
    };
    std::string padded = mps_number_5_5(value, is_in_columns_);
    return std::isinf(value) || error_of(padded) <= error_of(text) ? padded : text;
  }

  void put_field(std::size_t gap, std::string_view field, std::size_t width = fixed_name_width) {
    text_.append(gap, ' ').append(field).append(width - std::min(width, field.size()), ' ');
  }

  const Model& model_;
  WriteWarnings& warnings_;
  Dialect dialect_;
  bool is_fixed_;
  double cost_sign_;
  double constant_sign_;
  std::vector<std::string> row_names_;  // the objective's comes first
  std::vector<std::string> col_names_;
  std::vector<std::string> set_names_;
  RowVector<RowForm> forms_;
  std::string text_;
  std::string_view next_heading_;  // written with the section's first card, so never if it has none
  int marker_count_ = 0;
  bool is_in_columns_ = false;
  bool card_is_open_ = false;
  bool has_rounded_ = false;
};

}  // namespace

std::string mps_text(const Model& model, const WriteOptions& options, WriteWarnings& warnings) {
  return MpsWriter(model, options, warnings).write();
}

}  // namespace lp_solve
