#include "mip/symmetry/orbital_fixing.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "util/random.h"

namespace lp_solve {
namespace {

// These limit the conjugates. More of them leave more symmetries standing at deep nodes, but each
// node reads them all.
constexpr std::int64_t max_moves_per_column = 24;
constexpr std::int64_t max_conjugation_work = 5'000'000;

// Returns what `permutation` becomes when the columns are renamed by `renaming`.
Permutation conjugate(Permutation permutation, const Permutation& renaming) {
  for (ColumnMove& move : permutation) {
    move = {image_under(renaming, move.from), image_under(renaming, move.to)};
  }
  std::ranges::sort(permutation, {}, &ColumnMove::from);
  return permutation;
}

std::uint64_t hash_of_moves(const Permutation& permutation) {
  std::uint64_t hash = 0;
  for (const auto [from, to] : permutation) {
    hash += scramble(static_cast<std::uint64_t>(from) << 32 | static_cast<std::uint32_t>(to));
  }
  return hash;
}

}  // namespace

OrbitalFixing::OrbitalFixing(int col_count, const std::vector<Permutation>& generators) {
  if (generators.empty()) return;
  images_.resize(col_count);
  raised_to_.assign(col_count, -infinity);
  orbits_ = Orbits(col_count);
  tightest_.resize(col_count);
  OrbitopeCover cover = find_orbitopes(col_count, generators);
  orbitopes_ = std::move(cover.orbitopes);
  ColVector<bool> is_moved(col_count);
  for (std::size_t k = 0; k < generators.size(); ++k) {
    if (!cover.is_covered[k]) add_symmetry(generators[k]);
    for (const auto [from, to] : generators[k]) {
      if (std::exchange(is_moved[from], 1) == 0) moved_.push_back(from);
    }
  }
  add_conjugates(generators);
  work_ += cover.work;
}

void OrbitalFixing::add_symmetry(Permutation symmetry) {
  for (const auto [from, to] : symmetry)
    images_[from].push_back({static_cast<int>(symmetries_.size()), to});
  symmetries_.push_back(std::move(symmetry));
}

// Adds conjugates of the listed symmetries, such as all mirrors of a square from two. A node uses
// only those that respect its branchings, so the few generators alone would soon run out.
void OrbitalFixing::add_conjugates(const std::vector<Permutation>& generators) {
  std::int64_t room = max_moves_per_column * std::ssize(moved_);
  std::unordered_set<std::uint64_t> known;
  for (const Permutation& symmetry : symmetries_) known.insert(hash_of_moves(symmetry));

  for (std::size_t next = 0; next < symmetries_.size() && room > 0; ++next) {
    for (const Permutation& generator : generators) {
      if (room <= 0 || work_ >= max_conjugation_work) return;
      Permutation found = conjugate(symmetries_[next], generator);
      work_ += 50 + 50 * std::ssize(found);
      if (!known.insert(hash_of_moves(found)).second) continue;
      room -= std::ssize(found);
      add_symmetry(std::move(found));
    }
  }
}

OrbitalFixing::Stabiliser OrbitalFixing::stabiliser_of(std::span<const Entry<Col>> up_branchings) {
  Stabiliser stabiliser{std::vector<bool>(symmetries_.size(), true), {}};
  for (const auto [col, bound] : up_branchings) raised_to_[col] = std::max(raised_to_[col], bound);
  for (const auto [col, bound] : up_branchings) {
    for (const Image& image : images_[col]) {
      if (raised_to_[image.col] != raised_to_[col]) stabiliser.is_usable[image.symmetry] = false;
    }
    work_ += 5 + 2 * std::ssize(images_[col]);
  }
  for (const Orbitope& orbitope : orbitopes_) find_twins(orbitope, stabiliser.twins);
  for (const auto [col, bound] : up_branchings) raised_to_[col] = -infinity;
  return stabiliser;
}

void OrbitalFixing::find_twins(const Orbitope& orbitope, std::vector<int>& twins) {
  const auto raised_to = [&](Col col) { return raised_to_[col]; };
  std::vector<std::uint64_t> hashes;
  for (const Block& block : orbitope.blocks) {
    std::uint64_t hash = 0;
    for (std::size_t position = 0; position < block.size(); ++position) {
      if (raised_to(block[position]) > -infinity) hash += scramble(position + 1);
    }
    hashes.push_back(hash);
    int twin = 0;
    while (hashes[twin] != hash ||
           !std::ranges::equal(orbitope.blocks[twin], block, {}, raised_to, raised_to))
      ++twin;
    twins.push_back(twin);
    work_ += 10 + twin + 3 * std::ssize(block);
  }
}

void OrbitalFixing::compute_orbits() {
  for (const Col col : moved_) orbits_.isolate(col);
  for (std::size_t k = 0; k < symmetries_.size(); ++k) {
    if (!in_use_.is_usable[k]) continue;
    orbits_.join(symmetries_[k]);
    work_ += 5 * std::ssize(symmetries_[k]);
  }
  auto next_twin = in_use_.twins.begin();
  for (const Orbitope& orbitope : orbitopes_) {
    for (const Block& block : orbitope.blocks) {
      const Block& twin = orbitope.blocks[*next_twin++];
      if (&twin == &block) continue;
      for (std::size_t k = 0; k < block.size(); ++k) orbits_.join(block[k], twin[k]);
      work_ += 5 * std::ssize(block);
    }
  }
  to_leaders_.clear();
  for (const Col col : moved_) {
    const Col leader = orbits_.leader(col);
    if (leader != col) to_leaders_.push_back({col, leader});
  }
  work_ += 4 * std::ssize(moved_);
}

std::span<const OrbitBounds> OrbitalFixing::tighten(std::span<const Entry<Col>> up_branchings,
                                                    const ColVector<double>& lower,
                                                    const ColVector<double>& upper) {
  if (empty()) return {};
  if (Stabiliser stabiliser = stabiliser_of(up_branchings); stabiliser != in_use_) {
    in_use_ = std::move(stabiliser);
    compute_orbits();
  }

  for (const auto [col, leader] : to_leaders_) {
    tightest_[leader] = {leader, lower[leader], upper[leader]};
  }
  for (const auto [col, leader] : to_leaders_) {
    tightest_[leader].lower = std::max(tightest_[leader].lower, lower[col]);
    tightest_[leader].upper = std::min(tightest_[leader].upper, upper[col]);
  }
  tightened_.clear();
  const auto report = [&](Col col, const OrbitBounds& orbit) {
    if (orbit.lower > lower[col] || orbit.upper < upper[col]) {
      tightened_.push_back({col, orbit.lower, orbit.upper});
    }
  };
  for (const auto [col, leader] : to_leaders_) {
    OrbitBounds& orbit = tightest_[leader];
    report(col, orbit);
    if (orbit.col == leader) report(std::exchange(orbit.col, no_col), orbit);  // just once
  }
  work_ += 6 * std::ssize(to_leaders_);
  return tightened_;
}

}  // namespace lp_solve
