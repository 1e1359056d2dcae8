#include "formats/lp/sets.h"

#include "formats/lp/keywords.h"

namespace lp_solve {

void LpSets::open_section(Token word) { section_order_ = set_order_named(word.text()).value_or(0); }

void LpSets::open(Token label) {
  sets_.push_back({label.text(), section_order_, static_cast<double>(sets_.size() + 1), {}});
}

void LpSets::add_member(Token name, std::optional<double> weight) {
  draft_.check_name(name.text());
  std::vector<Member>& members = sets_.back().members;
  const auto position = static_cast<double>(members.size() + 1);
  if (!weight && !members.empty() && members.back().weight >= position) {
    diagnostics_.warn("missing weights", name.start,
                      {"'", name.text(), "' has no weight, so it gets its position, which is not ",
                       "above the weight of '", members.back().name, "'"});
  }
  members.push_back({name.text(), weight.value_or(position) + 0});
}

void LpSets::close() {
  if (section_order_ == 0) {
    diagnostics_.fail(sets_.back().label.data(),
                      {"a set under 'sos' must end with its order, such as '<= 2'"});
  }
}

void LpSets::close(Token relation, double order, std::optional<double> priority) {
  if (relation_of(relation) != Relation::at_most) {
    diagnostics_.fail(relation.start, {"expected '<=' before the order of a set"});
  }
  if (section_order_ != 0 && order != section_order_) {
    diagnostics_.fail(relation.start,
                      {"this order is not that of its section; under 'sos' each set has its own"});
  }
  sets_.back().order = order;
  if (priority) sets_.back().priority = *priority;
}

void LpSets::finish() {
  for (const Set& set : sets_) {
    draft_.add_set(set.label, set.order, set.priority, set.label.data());
    for (const auto& [name, weight] : set.members) {
      if (const Col col = draft_.col_names().find(name); col != no_col) {
        draft_.add_set_member(col, weight, name.data());
      } else {
        draft_.warn_of_unused(name);
      }
    }
  }
}

}  // namespace lp_solve
