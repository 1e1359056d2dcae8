// Names in order, and a flat hash table to find a name's index: open addressing with linear
// probing, never more than half full. A slot keeps its name's hash, so growing reads no name.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>
#include <vector>

#include "lp_solve/names.h"
#include "model/random.h"

namespace lp_solve {

inline std::uint32_t hash_name(std::string_view name) {
  std::uint64_t hash = name.size();
  std::uint64_t word = 0;
  for (; name.size() >= sizeof word; name.remove_prefix(sizeof word)) {
    std::memcpy(&word, name.data(), sizeof word);
    hash = scramble(hash ^ word);
  }
  word = 0;
  for (const char c : name) word = word << 8 | static_cast<unsigned char>(c);
  return static_cast<std::uint32_t>(scramble(hash ^ (word << 8)));
}

template <class Index>
class NameTable {
 public:
  static constexpr Index absent{-1};

  int size() const { return names_.size(); }
  std::string_view operator[](Index index) const { return names_[index]; }

  Index find(std::string_view name) const { return slots_[slot_of(name, hash_name(name))].index; }
  bool contains(std::string_view name) const { return find(name) != absent; }

  // The name's index, and whether it is new.
  std::pair<Index, bool> insert(std::string_view name) {
    const std::uint32_t hash = hash_name(name);
    Slot& slot = slots_[slot_of(name, hash)];
    if (slot.index != absent) return {slot.index, false};
    const Index index{size()};
    slot = {hash, index};
    names_.push_back(name);
    if (++used_slots_ > slots_.size() / 2) grow();
    return {index, true};
  }

  // Takes up an index that no name leads to.
  void skip_index() { names_.push_back({}); }

  // Gives `name` the next index, unless it is empty or taken; then that index has no name.
  bool append(std::string_view name) {
    const bool is_new = !name.empty() && insert(name).second;
    if (!is_new) skip_index();
    return is_new;
  }

  // The table is of no use afterwards.
  Names<Index> release() {
    slots_ = std::vector<Slot>();
    return std::move(names_);
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Index index = absent;
  };

  // The slot that holds `name`, or the free one where it belongs.
  std::size_t slot_of(std::string_view name, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
      const Slot slot = slots_[at];
      if (slot.index == absent || (slot.hash == hash && names_[slot.index] == name)) return at;
    }
  }

  void grow() {
    std::vector<Slot> larger(slots_.size() * 2);
    const std::size_t mask = larger.size() - 1;
    for (const Slot slot : slots_) {
      if (slot.index == absent) continue;
      std::size_t at = slot.hash & mask;
      while (larger[at].index != absent) at = (at + 1) & mask;
      larger[at] = slot;
    }
    slots_ = std::move(larger);
  }

  Names<Index> names_;
  std::vector<Slot> slots_ = std::vector<Slot>(64);
  std::size_t used_slots_ = 0;
};

}  // namespace lp_solve
