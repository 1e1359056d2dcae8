// CPLEX LP in the form that the most readers take: see formats/cplex/stand_ins.h.
#include <utility>

#include "formats/cplex/stand_ins.h"
#include "formats/lp/keywords.h"
#include "formats/writing/algebra.h"
#include "formats/writing/row_form.h"
#include "formats/writing/written_names.h"

namespace lp_solve {
namespace {

constexpr std::size_t longest_cplex_name = 255;

bool is_cplex_name_character(char c) {
  return is_letter(c) || is_digit(c) || is_among(c, "!\"#$%&()/,.;?@_`'{}|~");
}

bool is_cplex_label(std::string_view name) {
  return name.size() <= longest_cplex_name && !is_digit(name.front()) && name.front() != '.';
}

bool is_cplex_variable(std::string_view name) {
  return is_cplex_label(name) && !sense_named(name) && !name.starts_with(range_stand_in_prefix) &&
         !is_one_of(name, {"st",       "st.",      "s.t",     "s.t.",     "subject",
                           "such",     "bound",    "bounds",  "gen",      "general",
                           "generals", "int",      "integer", "integers", "bin",
                           "binary",   "binaries", "semi",    "semis",    "sos",
                           "end",      "free",     "inf",     "infinity", constant_stand_in});
}

constexpr NameRule cplex_label_rule{is_cplex_name_character, is_cplex_label};
constexpr NameRule cplex_variable_rule{is_cplex_name_character, is_cplex_variable};

std::string range_stand_in(Row row) {
  return std::string(range_stand_in_prefix) + std::to_string(row + 1);
}

class CplexWriter {
 public:
  CplexWriter(const Model& model, const WriteOptions& options, WriteWarnings& warnings)
      : model_(model),
        has_constant_stand_in_(model.cost_offset != 0 && !options.constant_as_number &&
                               model.later_objectives.empty()),
        warnings_(warnings),
        text_(model, written_names(name_list(model.col_names, model.col_count()),
                                   {cplex_variable_rule, "C"}, warnings)),
        labels_(written_names(objective_and_row_names(model),
                              {cplex_label_rule, "R", /*may_be_unnamed=*/true, /*first_number=*/0},
                              warnings)) {}

  std::string write() {
    if (!model_.name.empty()) text_.put_line("\\ ", escaped(model_.name));
    write_objective();
    text_.put_line("Subject To");
    for (const Row row : model_.rows()) write_row(row);
    write_bounds();
    write_declaration("Generals", model_.is_integer);
    write_declaration("Semi-Continuous", model_.is_semicontinuous);
    write_sets();
    text_.put_line("End");
    return text_.release();
  }

 private:
  void put_label(const std::string& label) { text_.put(" ", label, label.empty() ? "" : ":"); }

  void write_objective() {
    text_.put(model_.sense == Sense::maximize ? "Maximize" : "Minimize");
    if (!model_.later_objectives.empty()) return write_ranked_objectives();
    text_.put_line();
    put_label(labels_.front());
    text_.put_objective_terms();
    if (has_constant_stand_in_) {
      text_.put_term(1, constant_stand_in);
    } else {
      text_.put_constant(model_.cost_offset);
    }
    text_.put_line();
  }

  void write_ranked_objectives() {
    text_.put_line(" multi-objectives");
    std::vector<std::string_view> names{model_.objective_name};
    for (const RankedObjective& objective : model_.later_objectives) {
      names.emplace_back(objective.name);
    }
    const std::vector<std::string> labels =
        written_names(names, {cplex_variable_rule, "OBJ"}, warnings_);
    std::size_t rank = 0;
    const auto open_objective = [&](Sense sense) {
      text_.put_line(" ", labels[rank], ": Priority=", std::to_string(labels.size() - rank),
                     " Weight=", sense == model_.sense ? "1" : "-1", " AbsTol=0 RelTol=0");
      text_.put(" ");
      ++rank;
    };
    open_objective(model_.sense);
    text_.put_objective_terms();
    text_.put_constant(model_.cost_offset);
    text_.put_line();
    for (const RankedObjective& objective : model_.later_objectives) {
      open_objective(objective.sense);
      for (const auto [col, cost] : objective.terms) text_.put_term(cost, text_.name(col));
      text_.put_constant(objective.constant);
      text_.put_line();
    }
  }

  void write_row(Row row) {
    const RowForm form = row_form(model_, row);
    put_label(labels_[row + 1]);
    if (const std::string condition = text_.condition(row); !condition.empty()) {
      text_.put(" ", condition);
    }
    text_.put_row_terms(row);
    if (form.is_range) {
      text_.put_term(-1, range_stand_in(row));
      text_.put_line(" = 0");
    } else {
      if (model_.col_count() == 0) text_.put(" +0");  // a lone number would open a range
      text_.put_line(relation_sign(form.relation), exact_number(form.right_hand_side));
    }
  }

  void write_bounds() {
    for (const Col col : model_.cols()) {
      const double lower = model_.col_lower[col];
      const double upper = model_.col_upper[col];
      if (lower != 0 || upper < infinity) write_bound(text_.name(col), lower, upper);
    }
    for (const Row row : model_.rows()) {
      if (!row_form(model_, row).is_range) continue;
      write_bound(range_stand_in(row), model_.row_lower[row], model_.row_upper[row]);
    }
    if (has_constant_stand_in_)
      write_bound(constant_stand_in, model_.cost_offset, model_.cost_offset);
  }

  void write_bound(std::string_view name, double lower, double upper) {
    if (!std::exchange(has_bounds_, true)) text_.put_line("Bounds");
    const std::string from = lower == -infinity ? "-inf" : exact_number(lower);
    if (lower == upper) {
      text_.put_line(" ", name, " = ", from);
    } else if (upper < infinity) {
      text_.put_line(" ", from, " <= ", name, " <= ", exact_number(upper));
    } else if (lower > -infinity) {
      text_.put_line(" ", name, " >= ", from);
    } else {
      text_.put_line(" ", name, " free");
    }
  }

  void write_declaration(std::string_view heading, const ColVector<bool>& is_declared) {
    bool is_first = true;
    for (const Col col : model_.cols()) {
      if (!is_declared[col]) continue;
      if (std::exchange(is_first, false)) text_.put_line(heading);
      text_.put_line(" ", text_.name(col));
    }
  }

  void write_sets() {
    if (model_.sets.empty()) return;
    text_.put_line("SOS");
    const int count = static_cast<int>(model_.sets.size());
    const std::vector<std::string> labels =
        written_names(name_list(model_.set_names, count), {cplex_label_rule, "SOS"}, warnings_);
    for (int k = 0; k < count; ++k) {
      text_.put(" ", labels[k], ": S", std::to_string(model_.sets[k].order), "::");
      for (const auto [col, weight] : model_.sets[k].members) {
        text_.wrap_or_put(" ");
        text_.put(text_.name(col), ":", exact_number(weight));
      }
      text_.put_line();
    }
  }

  const Model& model_;
  bool has_constant_stand_in_;
  WriteWarnings& warnings_;
  AlgebraText text_;
  std::vector<std::string> labels_;  // the objective's comes first
  bool has_bounds_ = false;
};

}  // namespace

std::string cplex_lp_text(const Model& model, const WriteOptions& options,
                          WriteWarnings& warnings) {
  return CplexWriter(model, options, warnings).write();
}

}  // namespace lp_solve
