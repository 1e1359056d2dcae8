// The transpose of a matrix that grows by a line with each update: for each slot, a linked list of
// its entries. A hypersparse solve follows the lists of its few nonzeros, and so need not look at
// every update.
#pragma once

#include <vector>

#include "linalg/lu/slot_set.h"
#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

class UpdateIndex {
 public:
  void reset(int slots) {
    lists_.assign(slots, {});
    links_.clear();
    busy_.reset(slots);
  }

  // `owner` is the slot that the update opens.
  void add(int owner, SparseLine<int> line) {
    for (const auto [slot, value] : line) {
      List& list = lists_[slot];
      links_.push_back({owner, list.first, value});
      list = {static_cast<int>(links_.size()) - 1, list.length + 1};
      busy_.insert(slot);
    }
    busy_.insert(owner);
  }

  // The line must be the last that was added.
  void remove(SparseLine<int> line) {
    for (const auto [slot, value] : line) {
      List& list = lists_[slot];
      list = {links_[list.first].next, list.length - 1};
    }
    links_.resize(links_.size() - line.size());
  }

  // Holds at least the owners, and the slots that have entries.
  const SlotSet& busy() const { return busy_; }
  int length(int slot) const { return lists_[slot].length; }

  // Calls `visit(owner, value)` for each of the slot's entries.
  template <class Visit>
  void for_entries_of(int slot, Visit visit) const {
    for (int link = lists_[slot].first; link != none; link = links_[link].next)
      visit(links_[link].owner, links_[link].value);
  }

 private:
  static constexpr int none = -1;

  struct List {
    int first = none;
    int length = 0;
  };
  struct Link {
    int owner;
    int next;
    double value;
  };

  std::vector<List> lists_;
  std::vector<Link> links_;
  SlotSet busy_;
};

}  // namespace lp_solve
