// The int, bin, sec and free statements. One may come before its variable's first use; it never
// makes a column, so that a misspelt name is noticed. `bin` and `free` override earlier bounds, and
// later bounds tighten them.
#pragma once

#include <string_view>
#include <vector>

#include "formats/lp/keywords.h"
#include "formats/model_draft.h"
#include "formats/scanner.h"

namespace lp_solve {

class LpDeclarations {
 public:
  // `is_used` tells, for each column that it covers, whether a row or the objective has used it.
  LpDeclarations(ModelDraft& draft, const ColVector<bool>& is_used, Diagnostics& diagnostics)
      : draft_(draft), is_used_(is_used), diagnostics_(diagnostics) {}

  void open(Token word);
  void declare(Token name);
  void finish();

 private:
  struct Early {
    Declaration kind;
    std::string_view name;
  };

  void apply(Declaration kind, Col col, Place place);
  void apply_early(Declaration kind, Col col, Place place);
  bool is_used(Col col) const { return col != no_col && col < is_used_.size() && is_used_[col]; }

  ModelDraft& draft_;
  const ColVector<bool>& is_used_;
  Diagnostics& diagnostics_;
  std::string_view word_;
  Declaration kind_ = Declaration::integer;
  std::vector<Early> early_;
  std::vector<std::string_view> unused_so_far_;
};

}  // namespace lp_solve
