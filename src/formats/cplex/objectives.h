// The objectives under `multi-objectives`. A higher priority comes first, and objectives of one
// priority are added up with their weights. One that stands alone keeps its own numbers, and a
// negative weight turns its sense round.
#pragma once

#include <string_view>
#include <vector>

#include "formats/line_sum.h"
#include "formats/model_draft.h"
#include "formats/scanner.h"
#include "formats/text/diagnostics.h"
#include "lp_solve/model.h"

namespace lp_solve {

// An objective whose numbers have not been rounded for good.
struct ExactSum {
  ExactSum() = default;
  // Takes the terms out of `line`.
  ExactSum(LineSum<Col>& line, ExactDecimal constant_term);

  ExactDecimal exact(Entry<Col> term) const { return wide_terms.get(term.index, term.value); }

  WideValues<Col> wide_terms;
  std::vector<Entry<Col>> terms;
  ExactDecimal constant;
};

struct BlendedObjective {
  Sense sense;
  ExactSum sum{};
  std::string_view name{};
};

class CplexObjectives {
 public:
  CplexObjectives(ModelDraft& draft, Diagnostics& diagnostics)
      : draft_(draft), diagnostics_(diagnostics) {}

  void open(Token label);
  void set_attribute(Token name, Signed value, const ExactDecimal& exact);
  void close(ExactSum sum);

  // Returns at least one objective, by rank.
  std::vector<BlendedObjective> ranked(Sense sense);

 private:
  struct Written {
    std::string_view name;
    double priority = 0;
    ExactDecimal weight{1.0};
    ExactSum sum{};
  };

  void check_exactness(const ExactSum& sum, std::string_view name);

  ModelDraft& draft_;
  Diagnostics& diagnostics_;
  std::vector<Written> written_;
};

}  // namespace lp_solve
