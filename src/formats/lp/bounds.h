// How relations on a single variable become its bounds. A bound is the exact quotient of the limit
// and the coefficient, rounded once.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "formats/model_draft.h"
#include "formats/wide_values.h"
#include "lp_solve/read.h"

namespace lp_solve {

struct LoneTerm {
  Col col = no_col;
  ExactDecimal coefficient;
};

class LpBounds {
 public:
  LpBounds(Dialect dialect, ModelDraft& draft, Diagnostics& diagnostics)
      : dialect_(dialect), draft_(draft), diagnostics_(diagnostics) {}

  // An unlabelled relation. The first on each side replaces the default, and later ones tighten it.
  void add(const LoneTerm& term, const Comparison& comparison, Place place);

  // A labelled relation means what a row would, so it is kept as one until all else is known.
  void add_labelled(const LoneTerm& term, std::span<const Comparison> sides, Row row,
                    std::string_view label);
  // Keeps the exact limit of a row, for the case that it becomes a bound.
  void note_side(Row row, const Comparison& side);

  // Tightens bounds by the labelled relations, and returns the rows that this makes needless.
  std::vector<Row> absorb_labelled();

  // Quotients that are meant to meet may cross, if the writer of the file rounded their numbers.
  // An exact model means what it says, and is left alone.
  void mend_rounded_crossings();

 private:
  struct Labelled {
    Entry<Col> term;
    Row row;
    std::string_view label;
  };

  void absorb(const Labelled& relation);
  bool has_plain_numbers(const Labelled& relation) const;

  Dialect dialect_;
  ModelDraft& draft_;
  Diagnostics& diagnostics_;
  std::vector<Labelled> labelled_;
  WideValues<Row> wide_coefficients_;
  WideValues<Row> wide_lower_;
  WideValues<Row> wide_upper_;
  std::vector<Col> divided_;
};

}  // namespace lp_solve
