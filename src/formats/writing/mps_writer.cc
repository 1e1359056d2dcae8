// Free MPS is written in the fixed layout too, and a field that is too long pushes the rest along.
#include <optional>
#include <utility>

#include "formats/exact_decimal.h"
#include "formats/input_limits.h"
#include "formats/mps/cards.h"
#include "formats/text/encoding.h"
#include "formats/text/numbers.h"
#include "formats/text/words.h"
#include "formats/writing/row_form.h"
#include "formats/writing/written_names.h"

namespace lp_solve {
namespace {

constexpr std::size_t fixed_name_width = 8;
constexpr std::size_t fixed_number_width = 12;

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
        is_fixed_(options.format == OutputFormat::fixed_mps),
        cost_sign_(is_fixed_ && model.sense == Sense::maximize ? -1 : 1),
        constant_sign_(options.negate_objective_constant ? -cost_sign_ : cost_sign_),
        rule_(is_fixed_ ? NameRule{is_fixed_name_character, is_fixed_mps_name}
                        : NameRule{is_free_name_character, is_free_mps_name}),
        row_names_(written_names(objective_and_row_names(model),
                                 {rule_, "R", /*may_be_unnamed=*/false, /*first_number=*/0},
                                 warnings)),
        col_names_(
            written_names(name_list(model.col_names, model.col_count()), {rule_, "C"}, warnings)) {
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
    for (const Col col : model_.cols()) write_bounds(col);
    write_sets();
    text_ += "ENDATA\n";
    if (has_rounded_) {
      warnings_.warn("rounded numbers", {"fixed MPS gives a number 12 characters, so some were "
                                         "rounded; free MPS keeps every digit"});
    }
    return std::move(text_);
  }

 private:
  const std::string& name(Row row) const { return row_names_[row + 1]; }
  const std::string& objective() const { return row_names_.front(); }

  void write_preamble() {
    if (cost_sign_ < 0) text_.append(negated_objective_comment).append("\n");
    write_name();
    if (!is_fixed_ && model_.sense == Sense::maximize) text_ += "OBJSENSE\n MAX\n";
  }

  // Escapes can make a name that was read too long to be read again.
  void write_name() {
    const std::string name = escaped(model_.name);
    if (name.size() > max_name_bytes) warnings_.warn("names", {"the model's name is cut short"});
    text_ += name.empty() ? "NAME" : "NAME          ";
    text_.append(clipped(name, max_name_bytes)) += '\n';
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
    bool in_integers = false;
    for (const Col col : model_.cols()) {
      const bool is_integer = model_.is_integer[col];
      if (std::exchange(in_integers, is_integer) != is_integer) write_marker(is_integer);
      if (model_.cost[col] != 0 || model_.matrix[col].empty()) {
        write_pair(col_names_[col], objective(), cost_sign_ * model_.cost[col]);
      }
      for (const auto [row, value] : model_.matrix[col])
        write_pair(col_names_[col], name(row), value);
      end_card();
    }
    if (in_integers) write_marker(false);
  }

  void write_marker(bool opens) {
    text_ += "    MARKER    'MARKER'                 ";
    text_ += opens ? "'INTORG'\n" : "'INTEND'\n";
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
    const auto write_bound = [&](std::string_view type, std::optional<double> value = {}) {
      write_card(type, "BND", col_names_[col], value);
    };
    if (model_.is_semicontinuous[col]) {
      write_bound("SC", upper);
      if (upper == 0) write_bound("UP", 0);  // SC 0 means no upper bound
    } else if (lower == upper) {
      return write_bound("FX", lower);
    } else if (lower == -infinity && upper == infinity) {
      return write_bound("FR");
    } else if (model_.is_integer[col] && lower == 0 && upper == 1) {
      return write_bound("BV");
    }
    if (lower == -infinity) write_bound("MI");
    if (!model_.is_semicontinuous[col]) {
      if (upper < infinity) write_bound("UP", upper);
      if (upper == infinity && model_.is_integer[col]) write_bound("PL");
    }
    if (lower > -infinity && (lower != 0 || upper < 0)) write_bound("LO", lower);
  }

  void write_sets() {
    next_heading_ = "SOS";
    const int count = static_cast<int>(model_.sets.size());
    const std::vector<std::string> names =
        written_names(name_list(model_.set_names, count), {rule_, "SOS"}, warnings_);
    for (int k = 0; k < count; ++k) {
      const SpecialOrderedSet& set = model_.sets[k];
      if (is_fixed_ && set.order > 9)
        warnings_.fail({"fixed MPS cannot hold a set of order above 9"});
      write_card('S' + std::to_string(set.order), "SOS", names[k], set.priority);
      for (const auto [col, weight] : set.members) write_card("", "SOS", col_names_[col], weight);
    }
  }

  void write_card(std::string_view code, std::string_view first_name,
                  std::string_view second_name = {}, std::optional<double> value = {}) {
    open_card(code, first_name);
    put_field(second_name, fixed_name_width, 2);
    if (value) put_number(exact_number(*value));
    end_card();
  }

  // Two pairs share a card.
  void write_pair(std::string_view owner, std::string_view row_name, double value) {
    write_pair(owner, row_name, exact_number(value));
  }
  void write_pair(std::string_view owner, std::string_view row_name, const std::string& number) {
    const bool is_second = card_is_open_;
    if (!is_second) open_card("", owner);
    put_field(row_name, fixed_name_width, 2);
    put_number(number);
    if (is_second) end_card();
  }

  void open_card(std::string_view code, std::string_view first_name) {
    if (!next_heading_.empty()) text_.append(std::exchange(next_heading_, {})).append("\n");
    text_ += ' ';
    put_field(code, 2, 1);
    put_field(first_name, fixed_name_width, 2);
    card_is_open_ = true;
  }

  void end_card() {
    if (!std::exchange(card_is_open_, false)) return;
    text_.resize(text_.find_last_not_of(' ') + 1);
    text_ += '\n';
  }

  void put_number(std::string digits) {
    if (is_fixed_ && digits.size() > fixed_number_width) {
      const double value = number_or_nan(digits);
      digits = number_within(value, fixed_number_width);
      has_rounded_ |= parse_number(digits) != value;
    }
    put_field(digits, fixed_number_width, 3);
  }

  void put_field(std::string_view field, std::size_t width, std::size_t gap) {
    text_.append(field).append(width - std::min(width, field.size()) + gap, ' ');
  }

  const Model& model_;
  WriteWarnings& warnings_;
  bool is_fixed_;
  double cost_sign_;
  double constant_sign_;
  NameRule rule_;
  std::vector<std::string> row_names_;  // the objective's comes first
  std::vector<std::string> col_names_;
  RowVector<RowForm> forms_;
  std::string text_;
  std::string_view next_heading_;  // written with the section's first card, so never if it has none
  bool card_is_open_ = false;
  bool has_rounded_ = false;
};

}  // namespace

std::string mps_text(const Model& model, const WriteOptions& options, WriteWarnings& warnings) {
  return MpsWriter(model, options, warnings).write();
}

}  // namespace lp_solve
