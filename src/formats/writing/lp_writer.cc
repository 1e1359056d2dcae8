// The LP format. Indicators and later objectives apart, it uses only what lp_solve 5.5 can read. In
// 5.5's dialect it has 5.5's bytes.
#include <algorithm>
#include <utility>

#include "formats/lp/keywords.h"
#include "formats/model_draft.h"
#include "formats/writing/algebra.h"
#include "formats/writing/layout_5_5.h"
#include "formats/writing/row_form.h"
#include "formats/writing/written_names.h"

namespace lp_solve {
namespace {

bool is_lp_name_character(char c) {
  return is_letter(c) || is_digit(c) || is_among(c, "_[]{}/.&#$%~'@^");
}

bool is_lp_word(std::string_view name) {
  return is_letter(name.front()) && name.find("//") == std::string_view::npos &&
         !name.ends_with("/>");
}

bool is_lp_label(std::string_view name) { return is_lp_word(name) && !sense_named(name); }

bool is_lp_variable(std::string_view name) {
  return is_lp_word(name) && !is_section_word(name) &&
         !is_one_of(name, {"nan", "inf", "infinity", "infinite"});
}

constexpr NameRule lp_label_rule{is_lp_name_character, is_lp_label, /*allows_subscript=*/true};
constexpr NameRule lp_variable_rule{is_lp_name_character, is_lp_variable,
                                    /*allows_subscript=*/true};

class LpWriter {
 public:
  LpWriter(const Model& model, Dialect dialect, WriteWarnings& warnings)
      : model_(model),
        dialect_(dialect),
        warnings_(warnings),
        text_(model,
              written_names(name_list(model.col_names, model.col_count()), {lp_variable_rule, "C"},
                            warnings),
              dialect) {}

  std::string write() {
    write_title();
    write_objective();
    write_rows();
    write_bounds();
    write_declaration("Integer definitions", "int", model_.is_integer);
    write_declaration("Semi-continuous variables", "sec", model_.is_semicontinuous);
    write_sets();
    return text_.release();
  }

 private:
  bool as_5_5() const { return dialect_ == Dialect::version_5_5; }

  void write_heading(std::string_view heading) { text_.put_line("\n/* ", heading, " */"); }

  std::string lp_number(double value) const {
    if (is_finite_number(value)) return text_.number(value);
    return value < 0 ? "-Inf" : "+Inf";
  }

  std::string signed_number(double value) const {
    return (value >= 0 && is_finite_number(value) ? "+" : "") + lp_number(value);
  }

  void write_title() {
    std::string title = escaped(model_name(model_, dialect_));
    if (title.empty()) return;
    std::replace(title.begin(), title.end(), '*', '_');
    text_.put_line("/* ", title, " */\n");
  }

  void write_objective() {
    text_.put_line("/* Objective function */");
    text_.put(model_.sense == Sense::maximize ? "max:" : "min:");
    text_.put_objective_terms();
    text_.put_constant(model_.cost_offset);
    text_.put_line(model_.col_count() == 0 && !as_5_5() ? " ;" : ";");
    for (const RankedObjective& objective : model_.later_objectives) {
      text_.put(objective.sense == Sense::maximize ? "then max:" : "then min:");
      for (const auto [col, cost] : objective.terms) text_.put_term(cost, text_.name(col));
      text_.put_constant(objective.constant);
      text_.put_line(";");
    }
  }

  // To 5.5 a label is enough to keep a row of one variable from being a bound.
  void write_rows() {
    if (model_.row_count() > 0) write_heading("Constraints");
    const std::vector<std::string> labels =
        written_names(name_list(model_.row_names, model_.row_count()),
                      {lp_label_rule, "R", /*may_be_unnamed=*/!as_5_5()}, warnings_);
    for (const Row row : model_.rows()) {
      const bool needs_label = !model_.row_names[row].empty() || text_.entries(row).size() <= 1;
      write_row(row, needs_label ? std::string_view{labels[row]} : "");
    }
  }

  // A range ends with its right-hand side in 5.5's dialect, and otherwise starts with it.
  void write_row(Row row, std::string_view label) {
    const RowForm form = row_form(model_, row);
    const bool is_turned = form.is_range && !as_5_5();
    const std::string_view sign =
        relation_sign(is_turned ? mirrored(form.relation) : form.relation);
    if (!label.empty()) text_.put(label, ":");
    const std::string condition = text_.condition(row);
    if (!condition.empty()) text_.put(label.empty() ? "" : " ", condition);
    if (form.is_range) {
      text_.put(label.empty() && condition.empty() ? "" : " ", opening_limit(form),
                sign.substr(0, 3));
    }
    text_.put_row_terms(row);
    if (condition.empty() && would_read_as_bound(row, label)) {
      const SparseLine<Col> entries = text_.entries(row);
      text_.put_term(0, text_.name(entries.empty() ? Col{0} : entries[0].index));
    }
    text_.put_line(sign, lp_number(is_turned ? form.far_limit : form.right_hand_side), ";");
  }

  std::string opening_limit(const RowForm& form) const {
    if (!as_5_5()) return lp_number(form.right_hand_side);
    const bool is_lower_zero = form.relation == Relation::at_most && form.far_limit == 0;
    return is_lower_zero ? "-0" : signed_number(form.far_limit);
  }

  // Naming the variable a second time keeps such a row a row, in every dialect.
  bool would_read_as_bound(Row row, std::string_view label) const {
    const int length = text_.entries(row).size();
    if (length > 1 || model_.col_count() == 0) return false;
    return label.empty() || (length == 1 && !as_5_5());
  }

  void write_bounds() {
    bool is_first = true;
    for (const Col col : model_.cols()) {
      const double lower = model_.col_lower[col];
      const double upper = model_.col_upper[col];
      if (lower == 0 && upper == infinity) continue;
      if (std::exchange(is_first, false)) write_heading("Variable bounds");
      const std::string& name = text_.name(col);
      if (lower == upper) {
        text_.put_line(name, " = ", lp_number(lower), ";");
      } else if (upper == infinity) {
        text_.put_line(name, " >= ", lp_number(lower), ";");
      } else {
        if (lower != 0) text_.put(lp_number(lower), " <= ");
        text_.put_line(name, " <= ", lp_number(upper), ";");
      }
    }
  }

  void write_declaration(std::string_view heading, std::string_view word,
                         const ColVector<bool>& is_declared) {
    bool is_first = true;
    for (const Col col : model_.cols()) {
      if (!is_declared[col]) continue;
      if (std::exchange(is_first, false)) {
        write_heading(heading);
        text_.put(word, " ");
      } else if (as_5_5() && word == "int") {
        text_.put(",");  // 5.5 never wraps this list
      } else {
        put_comma();
      }
      text_.put(text_.name(col));
    }
    if (!is_first) text_.put_line(";");
  }

  void write_sets() {
    if (model_.sets.empty()) return;
    write_heading("SOS definitions");
    text_.put_line("SOS");
    const int count = static_cast<int>(model_.sets.size());
    const std::vector<std::string> labels =
        written_names(name_list(model_.set_names, count), {lp_label_rule, "SOS"}, warnings_);
    int position = 0;
    double last_priority = 0;
    for (const int k : set_order(model_, dialect_)) {
      const SpecialOrderedSet& set = model_.sets[k];
      if (set.members.empty()) continue;
      text_.put(labels[k], ": ");
      put_members(set);
      text_.put(" <= ", std::to_string(set.order));
      if (!is_implied(set.priority, last_priority, ++position)) {
        text_.put(":", std::to_string(set.priority));
      }
      text_.put_line(";");
      last_priority = set.priority;
    }
  }

  // A lone member needs its weight, or the set would read as a row.
  void put_members(const SpecialOrderedSet& set) {
    int position = 0;
    double last_weight = 0;
    for (const auto [col, weight] : set.members) {
      if (++position > 1) put_comma();
      text_.put(text_.name(col));
      if (set.members.size() == 1 || !is_implied(weight, last_weight, position)) {
        text_.put(":", text_.number(weight));
      }
      last_weight = weight;
    }
  }

  // 5.5 leaves out a weight or priority that is one more than the last, but reads a missing one as
  // its position. So it can be left out only where the two agree.
  bool is_implied(double value, double last, int position) const {
    return as_5_5() && value == last + 1 && value == position;
  }

  void put_comma() {
    if (as_5_5() && text_.line_length() > full_line_length) text_.put_line();
    text_.put(",");
    if (!as_5_5()) text_.wrap_or_put("");
  }

  const Model& model_;
  Dialect dialect_;
  WriteWarnings& warnings_;
  AlgebraText text_;
};

}  // namespace

std::string lp_text(const Model& model, const WriteOptions& options, WriteWarnings& warnings) {
  return LpWriter(model, options.dialect, warnings).write();
}

}  // namespace lp_solve
