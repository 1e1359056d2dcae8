#include "formats/lp/declarations.h"

namespace lp_solve {

void LpDeclarations::open(Token word) {
  word_ = word.text();
  kind_ = declaration_named(word_).value_or(Declaration::integer);
}

void LpDeclarations::declare(Token name) {
  draft_.check_name(name.text());
  const Col col = draft_.col_names().find(name.text());
  if (col == no_col && is_section_word(name.text())) {
    diagnostics_.fail(name.start, {"expected ';' before '", name.text(), "'"});
  }
  if (!is_used(col)) unused_so_far_.push_back(name.text());
  if (col == no_col) {
    early_.push_back({kind_, name.text()});
    return;
  }
  if (kind_ == Declaration::binary) draft_.override_bounds(col, 0, 1, word_, name.start);
  if (kind_ == Declaration::free) {
    draft_.override_bounds(col, -infinity, infinity, word_, name.start);
  }
  apply(kind_, col, name.start);
}

void LpDeclarations::apply(Declaration kind, Col col, Place place) {
  if (kind == Declaration::integer || kind == Declaration::binary) draft_.make_integer(col, place);
  if (kind == Declaration::semicontinuous) draft_.model().is_semicontinuous[col] = true;
}

// Whatever bounds the column has came after this declaration.
void LpDeclarations::apply_early(Declaration kind, Col col, Place place) {
  const Model& model = draft_.model();
  if (kind == Declaration::free && !draft_.has_lower_bound(col)) {
    draft_.set_lower_bound(col, -infinity, place);
  }
  if (kind == Declaration::binary) {
    if (model.col_lower[col] <= 0) draft_.set_lower_bound(col, 0, place);
    if (draft_.upper_bound(col) > 1) draft_.set_upper_bound(col, 1, place);
  }
  apply(kind, col, place);
}

void LpDeclarations::finish() {
  for (const auto& [kind, name] : early_) {
    const Col col = draft_.col_names().find(name);
    if (col != no_col) apply_early(kind, col, name.data());
  }
  for (const std::string_view name : unused_so_far_) {
    if (!is_used(draft_.col_names().find(name))) draft_.warn_of_unused(name);
  }
}

}  // namespace lp_solve
