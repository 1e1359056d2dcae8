// The sos sections. Members are looked up last, since a set may come before their first use.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "formats/model_draft.h"
#include "formats/scanner.h"

namespace lp_solve {

class LpSets {
 public:
  LpSets(ModelDraft& draft, Diagnostics& diagnostics) : draft_(draft), diagnostics_(diagnostics) {}

  void open_section(Token word);
  void open(Token label);

  // A weight that is left out is the member's position in the set, counting from 1.
  void add_member(Token name, std::optional<double> weight = std::nullopt);

  void close();
  void close(Token relation, double order, std::optional<double> priority = std::nullopt);
  void finish();

 private:
  struct Member {
    std::string_view name;
    double weight;
  };
  struct Set {
    std::string_view label;
    double order;
    double priority;
    std::vector<Member> members;
  };

  ModelDraft& draft_;
  Diagnostics& diagnostics_;
  double section_order_ = 0;
  std::vector<Set> sets_;
};

}  // namespace lp_solve
