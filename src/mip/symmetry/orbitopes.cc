#include "mip/symmetry/orbitopes.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace lp_solve {
namespace {

constexpr std::int64_t max_orbitope_work = 20'000'000;

bool is_swap(const Permutation& permutation) {
  return !permutation.empty() && std::ranges::all_of(permutation, [&](ColumnMove move) {
    return image_under(permutation, move.to) == move.from;
  });
}

class OrbitopeFinder {
 public:
  OrbitopeFinder(int col_count, const std::vector<Permutation>& generators)
      : generators_(generators), places_(col_count) {
    cover_.is_covered.resize(generators.size());
    for (int index = 0; index < std::ssize(generators); ++index) {
      if (is_swap(generators[index])) swaps_.push_back(index);
      cover_.work += 20 * std::ssize(generators[index]);
    }
  }

  OrbitopeCover find() {
    for (const int swap : swaps_) {
      if (!cover_.is_covered[swap] && cover_.work < max_orbitope_work) grow_from(swap);
    }
    return std::move(cover_);
  }

 private:
  struct Place {
    int block = -1;
    int position = 0;
  };

  void grow_from(int seed);
  std::optional<Block> first_block(const Permutation& seed);
  std::optional<Block> columns_left_by(const Permutation& swap, std::size_t block_size);
  void add_block(Block block, Orbitope& orbitope);

  const std::vector<Permutation>& generators_;
  std::vector<int> swaps_;
  ColVector<Place> places_;  // in the orbitope that is being grown
  OrbitopeCover cover_;
};

Block image_of(Block block, const Permutation& permutation) {
  for (Col& col : block) col = image_under(permutation, col);
  return block;
}

void OrbitopeFinder::grow_from(int seed) {
  const std::optional<Block> first = first_block(generators_[seed]);
  if (!first) return;
  Orbitope& orbitope = cover_.orbitopes.emplace_back();
  add_block(*first, orbitope);
  add_block(image_of(*first, generators_[seed]), orbitope);
  cover_.is_covered[seed] = true;
  for (std::size_t known = 0; known < orbitope.blocks.size();) {
    known = orbitope.blocks.size();
    for (const int swap : swaps_) {
      if (cover_.is_covered[swap]) continue;
      const std::optional<Block> left = columns_left_by(generators_[swap], first->size());
      if (!left) continue;
      add_block(image_of(*left, generators_[swap]), orbitope);
      cover_.is_covered[swap] = true;
    }
  }
  for (const Block& block : orbitope.blocks) {
    for (const Col col : block) places_[col] = {};
  }
}

// A swap alone does not say which column of each pair belongs to which block. That takes a second
// swap, which exchanges one of the blocks for a third.
std::optional<Block> OrbitopeFinder::first_block(const Permutation& seed) {
  int pairs = 0;
  for (const auto [from, to] : seed) {
    if (from < to) places_[from] = places_[to] = {0, pairs++};
  }
  std::optional<Block> block;
  for (const int swap : swaps_) {
    if (!block && !cover_.is_covered[swap]) block = columns_left_by(generators_[swap], pairs);
  }
  for (const auto [from, to] : seed) places_[from] = {};
  return block;
}

// Returns the columns that the swap exchanges for new ones, if they are just those of one block.
std::optional<Block> OrbitopeFinder::columns_left_by(const Permutation& swap,
                                                     std::size_t block_size) {
  cover_.work += 5;
  if (swap.size() != 2 * block_size) return std::nullopt;
  Block block;
  int index = -1;
  for (const auto [from, to] : swap) {
    cover_.work += 5;
    const Place place = places_[from];
    if ((place.block < 0) == (places_[to].block < 0)) return std::nullopt;
    if (place.block < 0) continue;
    if (block.empty()) {
      block.assign(block_size, no_col);
      index = place.block;
    }
    if (place.block != index || block[place.position] != no_col) return std::nullopt;
    block[place.position] = from;
  }
  return block;
}

void OrbitopeFinder::add_block(Block block, Orbitope& orbitope) {
  for (int position = 0; position < std::ssize(block); ++position)
    places_[block[position]] = {static_cast<int>(orbitope.blocks.size()), position};
  orbitope.blocks.push_back(std::move(block));
}

}  // namespace

OrbitopeCover find_orbitopes(int col_count, const std::vector<Permutation>& generators) {
  return OrbitopeFinder(col_count, generators).find();
}

}  // namespace lp_solve
