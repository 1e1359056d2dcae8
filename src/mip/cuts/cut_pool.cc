#include "mip/cuts/cut_pool.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "linalg/sparse_vector.h"
#include "util/random.h"

namespace lp_solve {
namespace {

// These limits keep the pool young and small, because every selection reads all of it.
constexpr int max_pool_age = 10;
constexpr std::int64_t max_pool_nonzeros = 500'000;
// A cut is not chosen if its cosine with a better one is above this. A lower limit keeps the LP
// smaller, and takes more rounds.
constexpr double max_parallelism = 0.5;
// A cut that scores this far below the round's best is not worth a row.
constexpr double min_score_share = 0.001;

// Scores fall with the root of the size, but hardly among cuts shorter than this.
constexpr double size_of_a_short_cut = 10;

// Hashes a cut's direction. The hash is the same for any order of the entries, and nearly always
// for round-off in them.
std::uint64_t hash_of_direction(const Cut& cut, double norm) {
  std::uint64_t hash = 0;
  for (const auto [col, value] : cut.entries) {
    const auto bits = std::bit_cast<std::uint32_t>(static_cast<float>(value / norm));
    hash += scramble(static_cast<std::uint64_t>(col) << 32 | bits);
  }
  return hash;
}

// Unit vectors stored by column, so that a product with all of them reads only shared entries.
class ChosenDirections {
 public:
  ChosenDirections(int col_count, int capacity) : last_(col_count, -1), cosines_(capacity) {}

  void add(const Cut& cut, double norm) {
    for (const auto [col, value] : cut.entries) {
      links_.push_back({value / norm, count_, last_[col]});
      last_[col] = static_cast<int>(links_.size()) - 1;
    }
    ++count_;
  }

  double greatest_cosine(const Cut& cut, double norm, std::int64_t& work) {
    for (const auto [col, value] : cut.entries) {
      for (int k = last_[col]; k >= 0; k = links_[k].previous) {
        cosines_.add(links_[k].direction, value * links_[k].value);
        work += 3;
      }
    }
    double greatest = 0;
    for (const int direction : cosines_.pattern())
      greatest = std::max(greatest, cosines_[direction]);
    cosines_.clear();
    return greatest / norm;
  }

 private:
  struct Link {
    double value;
    int direction;
    int previous;  // in the same column
  };

  std::vector<Link> links_;
  ColVector<int> last_;
  SparseVector<int> cosines_;
  int count_ = 0;
};

}  // namespace

void CutPool::add(Cut cut) {
  work_ += 100 + 8 * cut.size();
  const double norm = cut.norm();
  const std::uint64_t hash = hash_of_direction(cut, norm);
  const auto [place, is_new] = places_.try_emplace(hash, size());
  if (is_new) {
    members_.push_back({std::move(cut), norm, hash});
    return;
  }
  Member& known = members_[place->second];
  if (cut.upper / norm < known.cut.upper / known.norm) known = {std::move(cut), norm, hash};
  known.age = 0;
}

// Returns the places of the violated cuts with their scores, best first.
std::vector<Entry<int>> CutPool::ranked_violated(const ColVector<double>& values) {
  std::vector<Entry<int>> ranked;
  for (int place = 0; place < size(); ++place) {
    Member& member = members_[place];
    ++member.age;
    work_ += 20 + 2 * member.cut.size();
    const double efficacy = member.cut.violation(values) / member.norm;
    if (efficacy < min_efficacy) continue;
    ranked.push_back({place, efficacy / std::sqrt(size_of_a_short_cut + member.cut.size())});
  }
  std::ranges::stable_sort(ranked, std::greater{}, &Entry<int>::value);
  return ranked;
}

std::vector<Cut> CutPool::select(const ColVector<double>& values, const SelectionLimits& limits) {
  const std::vector<Entry<int>> ranked = ranked_violated(values);
  std::vector<Cut> chosen;
  if (!ranked.empty()) {
    ChosenDirections directions(values.size(), limits.cuts);
    std::int64_t nonzeros = 0;
    for (const auto [place, score] : ranked) {
      if (std::ssize(chosen) == limits.cuts || nonzeros >= limits.nonzeros) break;
      if (score < min_score_share * ranked.front().value) break;
      Member& member = members_[place];
      if (directions.greatest_cosine(member.cut, member.norm, work_) > max_parallelism) continue;
      directions.add(member.cut, member.norm);
      nonzeros += member.cut.size();
      chosen.push_back(std::exchange(member.cut, {}));
    }
  }
  forget_old();
  return chosen;
}

// Drops old cuts, and closes the gaps that chosen cuts left. If room is short, the latest cuts
// stay.
void CutPool::forget_old() {
  std::int64_t nonzeros = 0;
  for (const Member& member : members_) nonzeros += member.cut.size();
  int kept = 0;
  for (int place = 0; place < size(); ++place) {
    Member& member = members_[place];
    const int length = member.cut.size();
    if (length == 0 || member.age > max_pool_age || nonzeros > max_pool_nonzeros) {
      nonzeros -= length;
      places_.erase(member.hash);
      continue;
    }
    if (kept != place) {
      places_[member.hash] = kept;
      members_[kept] = std::move(member);
    }
    ++kept;
  }
  members_.resize(kept);
}

}  // namespace lp_solve
