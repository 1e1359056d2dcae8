// The exact values behind a store of doubles. A key is here only if its value is wide, and
// otherwise the double in its slot stands for the value. So most files leave this empty.
#pragma once

#include <map>
#include <utility>

#include "formats/exact_decimal.h"

namespace lp_solve {

template <class Key>
class WideValues {
 public:
  ExactDecimal get(Key key, double slot) const {
    if (values_.empty()) return ExactDecimal(slot);
    const auto found = values_.find(key);
    return found == values_.end() ? ExactDecimal(slot) : found->second;
  }

  // The caller rounds the value into its slot.
  void set(Key key, const ExactDecimal& value) {
    if (value.is_wide()) {
      values_.insert_or_assign(key, value);
    } else if (!values_.empty()) {
      values_.erase(key);
    }
  }

  // If the sum is wide, the slot is left stale. The caller rounds such sums when they are complete.
  void add(Key key, double& slot, double term) {
    if (slot == 0 && values_.empty()) {
      slot += term;
    } else {
      add(key, slot, ExactDecimal(term));
    }
  }
  [[gnu::noinline]] void add(Key key, double& slot, const ExactDecimal& term) {
    const auto found = values_.find(key);
    const bool was_wide = found != values_.end();
    ExactDecimal sum = was_wide ? std::move(found->second) : ExactDecimal(slot);
    sum += term;
    if (sum.is_wide()) {
      values_.insert_or_assign(found, key, std::move(sum));
      return;
    }
    slot = sum.nearest();
    if (was_wide) values_.erase(found);
  }

  bool empty() const { return values_.empty(); }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }
  void clear() { values_.clear(); }

 private:
  std::map<Key, ExactDecimal> values_;
};

}  // namespace lp_solve
