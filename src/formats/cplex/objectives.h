// The objectives under `multi-objectives`. A higher priority comes first, and objectives of one
// priority are added up with their weights. One that stands alone keeps its own numbers, and a
// negative weight turns its sense round.
#pragma once

#include <string_view>
#include <vector>

#include "formats/model_draft.h"
#include "formats/scanner.h"
#include "formats/text/diagnostics.h"
#include "lp_solve/model.h"

namespace lp_solve {

class CplexObjectives {
 public:
  CplexObjectives(ModelDraft& draft, Diagnostics& diagnostics)
      : draft_(draft), diagnostics_(diagnostics) {}

  void open(Token label);
  void set_attribute(Token name, Signed value);
  void close(std::vector<Entry<Col>> terms, double constant);

  // Returns at least one objective, by rank.
  std::vector<RankedObjective> ranked(Sense sense);

 private:
  struct Written {
    std::string_view name;
    double priority = 0;
    double weight = 1;
    std::vector<Entry<Col>> terms{};
    double constant = 0;
  };

  ModelDraft& draft_;
  Diagnostics& diagnostics_;
  std::vector<Written> written_;
};

}  // namespace lp_solve
