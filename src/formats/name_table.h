// Names in order, and a flat hash table to find a name's index: open addressing with linear
// probing, never more than half full. A slot holds a short name itself, so finding one touches a
// single cache line, and that line can be fetched ahead.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "lp_solve/names.h"
#include "util/huge_pages.h"
#include "util/random.h"

namespace lp_solve {

// A name with no NUL, and 64 bits made from it: up to 8 bytes as they are, or else a hash whose
// lowest byte is zero. The bits are then scrambled, which maps no two values to one.
class NameKey {
 public:
  NameKey() = default;
  [[gnu::always_inline]] NameKey(std::string_view text)
      : NameKey(text, scramble(text.size() <= 8 ? packed(text) : hashed(text))) {}

  // Quicker, for a name that is not empty and from whose start `padded_bytes` may be read.
  static constexpr std::size_t padded_bytes = 8;
  static NameKey of_padded(std::string_view text) {
    if (text.size() > padded_bytes) return text;
    const std::string_view padded(text.data(), padded_bytes);
    return {text, scramble(packed(padded) & ~std::uint64_t{0} >> (64 - 8 * text.size()))};
  }

  // The same key, for a copy of its name.
  NameKey moved_to(std::string_view copy) const { return {copy, bits_}; }

  std::string_view text() const { return text_; }
  std::uint64_t bits() const { return bits_; }
  bool bits_are_unique() const { return !text_.empty() && text_.size() <= 8; }

  bool operator==(const NameKey& other) const {
    return bits_ == other.bits_ && (bits_are_unique() || text_ == other.text_);
  }

 private:
  NameKey(std::string_view text, std::uint64_t bits) : text_(text), bits_(bits) {}

  static std::uint64_t byte_at(std::string_view text, std::size_t k) {
    return static_cast<unsigned char>(text[k]);
  }
  [[gnu::always_inline]] static std::uint64_t four_bytes_at(std::string_view text, std::size_t k) {
    return byte_at(text, k) | byte_at(text, k + 1) << 8 | byte_at(text, k + 2) << 16 |
           byte_at(text, k + 3) << 24;
  }

  // Pieces that overlap cover every length with no loop.
  [[gnu::always_inline]] static std::uint64_t packed(std::string_view text) {
    const std::size_t size = text.size();
    if (size >= 4) return four_bytes_at(text, 0) | four_bytes_at(text, size - 4) << 8 * (size - 4);
    if (size == 0) return 0;
    return byte_at(text, 0) | byte_at(text, size / 2) << 8 * (size / 2) |
           byte_at(text, size - 1) << 8 * (size - 1);
  }

  [[gnu::noinline]] static std::uint64_t hashed(std::string_view text) {
    std::uint64_t hash = text.size();
    for (std::size_t k = 0; k + 8 < text.size(); k += 8) {
      hash = scramble(hash ^ packed({text.data() + k, 8}));
    }
    return scramble(hash ^ packed({text.data() + text.size() - 8, 8})) << 8;
  }

  std::string_view text_;
  std::uint64_t bits_ = 0;
};

template <class Index>
class NameTable {
 public:
  static constexpr Index absent{-1};

  int size() const { return names_.size(); }
  std::string_view operator[](Index index) const { return names_[index]; }

  // Makes room in the table, which unlike a vector's room is paid for at once.
  void reserve(int count) {
    const int exponent = std::bit_width(2 * static_cast<unsigned>(count));
    if (exponent > size_exponent_) rehash(exponent);
  }

  Index find(const NameKey& name) const { return slots_[slot_of(name)].index; }
  bool contains(const NameKey& name) const { return find(name) != absent; }

  // Whether the table is too large for the nearest caches, so that `prefetch` pays.
  bool is_large() const { return used_slots_ > 8192; }
  // GCC drops a call to a function that only prefetches, so it and its callers must be inlined.
  [[gnu::always_inline]] void prefetch(const NameKey& name) const {
    __builtin_prefetch(&slots_[home_of(name.bits())]);
  }

  // The name's index, and whether it is new.
  std::pair<Index, bool> insert(const NameKey& name) {
    Slot& slot = slots_[slot_of(name)];
    if (slot.index != absent) return {Index{slot.index}, false};
    const Index index{size()};
    slot = {name.bits(), index};
    names_.push_back(name.text());
    if (++used_slots_ > slots_.size() / 2) rehash(size_exponent_ + 1);
    return {index, true};
  }

  // Gives `name` the next index, unless it is empty or taken; then that index has no name.
  bool append(std::string_view name) {
    const bool is_new = !name.empty() && insert(name).second;
    if (!is_new) names_.push_back({});
    return is_new;
  }

  // The table is of no use afterwards.
  Names<Index> release() {
    slots_ = Slots();
    return std::move(names_);
  }

 private:
  struct [[gnu::packed]] Slot {
    std::uint64_t bits = 0;
    Index index = absent;
  };
  using Slots = std::vector<Slot, HugePageAllocator<Slot>>;

  // Taking the top bits keeps slots in order when the table grows, so growing is one sweep.
  std::size_t home_of(std::uint64_t bits) const { return bits >> (64 - size_exponent_); }
  std::size_t after(std::size_t at) const {
    return (at + 1) & ((std::size_t{1} << size_exponent_) - 1);
  }

  // The slot that holds `name`, or the free one where it belongs.
  std::size_t slot_of(const NameKey& name) const {
    for (std::size_t at = home_of(name.bits());; at = after(at)) {
      const Slot& slot = slots_[at];
      if (slot.bits == name.bits() && name.bits_are_unique()) return at;
      if (slot.index == absent) return at;
      if (slot.bits == name.bits() && names_[slot.index] == name.text()) return at;
    }
  }

  [[gnu::noinline]] void rehash(int size_exponent) {
    size_exponent_ = size_exponent;
    Slots old = std::exchange(slots_, Slots(std::size_t{1} << size_exponent));
    // Whether a slot is used cannot be predicted, so the used ones are gathered with no branch.
    std::size_t used = 0;
    for (const Slot slot : old) {
      old[used] = slot;
      used += slot.index != absent ? 1 : 0;
    }
    for (const Slot& slot : std::span(old).first(used)) {
      std::size_t at = home_of(slot.bits);
      while (slots_[at].index != absent) at = after(at);
      slots_[at] = slot;
    }
  }

  Names<Index> names_;
  int size_exponent_ = 6;
  Slots slots_ = Slots(std::size_t{1} << size_exponent_);
  std::size_t used_slots_ = 0;
};

}  // namespace lp_solve
