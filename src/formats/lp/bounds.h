// How relations on a single variable become its bounds.
#pragma once

#include <string_view>
#include <vector>

#include "formats/model_draft.h"
#include "lp_solve/read.h"

namespace lp_solve {

class LpBounds {
 public:
  LpBounds(Dialect dialect, ModelDraft& draft, Diagnostics& diagnostics)
      : dialect_(dialect), draft_(draft), diagnostics_(diagnostics) {}

  // An unlabelled relation. The first on each side replaces the default, and later ones tighten it.
  void add(Entry<Col> term, Comparison comparison, Place place);

  // A labelled relation means what a row would, so it is kept as one until all else is known.
  void add_labelled(Entry<Col> term, Row row, std::string_view label);

  // Tightens bounds by the labelled relations, and returns the rows that this makes needless.
  std::vector<Row> absorb_labelled();

  // Dividing by a coefficient may make bounds that meet cross by a rounding error.
  void mend_rounded_crossings();

 private:
  struct Labelled {
    Entry<Col> term;
    Row row;
    std::string_view label;
  };

  void absorb(const Labelled& relation);

  Dialect dialect_;
  ModelDraft& draft_;
  Diagnostics& diagnostics_;
  std::vector<Labelled> labelled_;
  std::vector<Col> divided_;
};

}  // namespace lp_solve
