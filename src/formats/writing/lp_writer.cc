// The LP format in the layout of lp_solve 5.5, using only what 5.5 can read.
#include <algorithm>
#include <utility>

#include "formats/display_name.h"
#include "formats/lp/keywords.h"
#include "formats/model_draft.h"
#include "formats/writing/algebra.h"
#include "formats/writing/row_form.h"
#include "formats/writing/written_names.h"

namespace lp_solve {
namespace {

bool is_lp_name_character(char c) {
  return is_letter(c) || is_digit(c) || is_among(c, "_[]{}/.&#$%~'@^");
}

bool is_lp_word(std::string_view name) {
  return is_letter(name.front()) && name.find("//") == std::string_view::npos &&
         !is_one_of(name, {"inf", "infinity"});
}

bool is_lp_label(std::string_view name) { return is_lp_word(name) && !sense_named(name); }

bool is_lp_variable(std::string_view name) {
  return is_lp_word(name) && !is_section_word(name) && !same_word(name, "nan");
}

constexpr NameRule lp_label_rule{is_lp_name_character, is_lp_label};
constexpr NameRule lp_variable_rule{is_lp_name_character, is_lp_variable};

std::string lp_number(double value) {
  if (is_finite_number(value)) return exact_number(value);
  return value < 0 ? "-Inf" : "+Inf";
}

class LpWriter {
 public:
  LpWriter(const Model& model, Dialect dialect, WriteWarnings& warnings)
      : model_(model),
        dialect_(dialect),
        warnings_(warnings),
        text_(model, written_names(name_list(model.col_names, model.col_count()),
                                   {lp_variable_rule, "C"}, warnings)) {}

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
  void write_heading(std::string_view heading) { text_.put_line("\n/* ", heading, " */"); }

  void write_title() {
    if (model_.name.empty()) return;
    std::string title = escaped(model_.name);
    std::replace(title.begin(), title.end(), '*', '_');
    text_.put_line("/* ", title, " */\n");
  }

  void write_objective() {
    text_.put_line("/* Objective function */");
    text_.put(model_.sense == Sense::maximize ? "max:" : "min:");
    text_.put_objective_terms();
    if (model_.cost_offset != 0) {
      text_.put(model_.cost_offset > 0 ? " +" : " ", exact_number(model_.cost_offset));
    }
    text_.put_line(model_.col_count() == 0 ? " ;" : ";");
  }

  void write_rows() {
    if (model_.row_count() > 0) write_heading("Constraints");
    const std::vector<std::string> labels =
        written_names(name_list(model_.row_names, model_.row_count()),
                      {lp_label_rule, "R", /*may_be_unnamed=*/true}, warnings_);
    for (const Row row : model_.rows()) {
      // To 5.5 a label is enough to make a row of one variable.
      const bool needs_label =
          dialect_ == Dialect::version_5_5 && labels[row].empty() && text_.entries(row).size() == 1;
      write_row(row, needs_label ? display_name(model_, row, dialect_) : labels[row]);
    }
  }

  void write_row(Row row, const std::string& label) {
    const RowForm form = row_form(model_, row);
    if (!label.empty()) text_.put(label, ":");
    if (form.is_range) {
      text_.put(label.empty() ? "" : " ", lp_number(form.right_hand_side));
      text_.put(relation_sign(mirrored(form.relation)).substr(0, 3));
    }
    text_.put_row_terms(row);
    if (would_read_as_bound(row, label)) {
      const SparseLine<Col> entries = text_.entries(row);
      text_.put_term(0, text_.name(entries.empty() ? Col{0} : entries[0].index));
    }
    text_.put_line(relation_sign(form.is_range ? mirrored(form.relation) : form.relation),
                   lp_number(form.is_range ? form.far_limit : form.right_hand_side), ";");
  }

  // Naming the variable a second time keeps such a row a row, in every dialect.
  bool would_read_as_bound(Row row, const std::string& label) const {
    const int length = text_.entries(row).size();
    if (length > 1 || model_.col_count() == 0) return false;
    return label.empty() || (length == 1 && dialect_ != Dialect::version_5_5);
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
    for (int k = 0; k < count; ++k) {
      const SpecialOrderedSet& set = model_.sets[k];
      if (set.members.empty()) continue;
      text_.put(labels[k], ": ");
      for (const Entry<Col>& member : set.members) {
        if (&member != set.members.data()) put_comma();
        text_.put(text_.name(member.index), ":", exact_number(member.value));
      }
      text_.put_line(" <= ", std::to_string(set.order), ":", std::to_string(set.priority), ";");
    }
  }

  void put_comma() {
    text_.put(",");
    text_.wrap_or_put("");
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
