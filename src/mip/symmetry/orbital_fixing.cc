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

Col image_under(const Permutation& permutation, Col col) {
  const auto move = std::ranges::lower_bound(permutation, col, {}, &ColumnMove::from);
  return move != permutation.end() && move->from == col ? move->to : col;
}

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

OrbitalFixing::OrbitalFixing(int col_count, std::vector<Permutation> generators) {
  if (generators.empty()) return;
  images_.resize(col_count);
  raised_to_.assign(col_count, -infinity);
  orbits_ = Orbits(col_count);
  tightest_.resize(col_count);
  for (Permutation& generator : generators) add_symmetry(std::move(generator));
  add_conjugates();
}

void OrbitalFixing::add_symmetry(Permutation symmetry) {
  for (const auto [from, to] : symmetry) {
    if (images_[from].empty()) moved_.push_back(from);
    images_[from].push_back({static_cast<int>(symmetries_.size()), to});
  }
  symmetries_.push_back(std::move(symmetry));
}

// Adds conjugates of the generators, such as the swaps of any two machines from those of
// neighbouring ones. A node uses only the listed symmetries that respect its branchings, so the few
// generators alone would soon run out.
void OrbitalFixing::add_conjugates() {
  const std::size_t generator_count = symmetries_.size();
  std::int64_t room = max_moves_per_column * std::ssize(moved_);
  std::unordered_set<std::uint64_t> known;
  for (const Permutation& symmetry : symmetries_) known.insert(hash_of_moves(symmetry));

  for (std::size_t next = 0; next < symmetries_.size() && room > 0; ++next) {
    for (std::size_t generator = 0; generator < generator_count; ++generator) {
      if (room <= 0 || work_ >= max_conjugation_work) return;
      Permutation found = conjugate(symmetries_[next], symmetries_[generator]);
      work_ += 50 + 50 * std::ssize(found);
      if (!known.insert(hash_of_moves(found)).second) continue;
      room -= std::ssize(found);
      add_symmetry(std::move(found));
    }
  }
}

std::vector<bool> OrbitalFixing::stabilisers(std::span<const Entry<Col>> up_branchings) {
  std::vector<bool> stabilises(symmetries_.size(), true);
  for (const auto [col, bound] : up_branchings) raised_to_[col] = std::max(raised_to_[col], bound);
  for (const auto [col, bound] : up_branchings) {
    for (const Image& image : images_[col]) {
      if (raised_to_[image.col] != raised_to_[col]) stabilises[image.symmetry] = false;
    }
    work_ += 5 + 2 * std::ssize(images_[col]);
  }
  for (const auto [col, bound] : up_branchings) raised_to_[col] = -infinity;
  return stabilises;
}

void OrbitalFixing::compute_orbits() {
  for (const Col col : moved_) orbits_.isolate(col);
  for (std::size_t k = 0; k < symmetries_.size(); ++k) {
    if (!in_use_[k]) continue;
    orbits_.join(symmetries_[k]);
    work_ += 5 * std::ssize(symmetries_[k]);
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
  if (std::vector<bool> usable = stabilisers(up_branchings); usable != in_use_) {
    in_use_ = std::move(usable);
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
