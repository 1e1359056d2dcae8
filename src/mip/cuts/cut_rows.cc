#include "mip/cuts/cut_rows.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "util/random.h"

namespace lp_solve {
namespace {

// Sorts the entries and gives the cut its id. Another process may put any cut with the same id in
// its place, and the order of the entries decides how sums over them round.
LpCut as_lp_cut(Cut cut) {
  std::ranges::sort(cut.entries, {}, &Entry<Col>::index);
  std::uint64_t id = scramble(std::bit_cast<std::uint64_t>(cut.upper));
  for (const auto [col, value] : cut.entries) {
    id += scramble(scramble(col + 1) + std::bit_cast<std::uint64_t>(value));
  }
  return {std::make_shared<const Cut>(std::move(cut)), id};
}

}  // namespace

RowVector<bool> CutRows::age(const Simplex& lp, int idle_rounds) {
  RowVector<bool> is_idle(lp.row_count());
  std::vector<LpCut> cuts = list_->cuts;
  for (int k = 0; k < count(); ++k) {
    const bool binds = lp.status(row_of(k)) != BasisStatus::basic;
    cuts[k].idle_count = binds ? 0 : cuts[k].idle_count + 1;
    is_idle[row_of(k)] = cuts[k].idle_count >= idle_rounds;
  }
  set_list(std::move(cuts));
  return is_idle;
}

void CutRows::exchange(Simplex& lp, const RowVector<bool>& removed, std::vector<Cut> added) {
  std::vector<LpCut> cuts = all_but(removed);
  const auto kept = static_cast<int>(cuts.size());
  std::unordered_set<std::uint64_t> ids;
  for (const LpCut& member : cuts) ids.insert(member.id);
  for (Cut& cut : added) {
    LpCut fresh = as_lp_cut(std::move(cut));
    // Keep the ids unique. A loose tolerance lets a cut be found again while the LP has it.
    while (!ids.insert(fresh.id).second) fresh.id = scramble(fresh.id);
    cuts.push_back(std::move(fresh));
  }
  load(lp, removed, std::move(cuts), kept);
}

void CutRows::forget(const RowVector<bool>& removed) { set_list(all_but(removed)); }

void CutRows::make_root() {
  root_ = list_ = std::make_shared<const CutList>(CutList{list_->cuts, root_->generation + 1});
}

std::vector<Row> CutRows::adopt(Simplex& lp, const CutList& list) {
  std::vector<Row> rows(list.cuts.size());
  if (&list == list_.get()) {
    for (int k = 0; k < count(); ++k) rows[k] = row_of(k);
    return rows;
  }
  std::vector<LpCut> wanted = list.cuts;
  if (list.generation != root_->generation) {
    wanted.insert(wanted.end(), root_->cuts.begin(), root_->cuts.end());
  }
  std::unordered_map<std::uint64_t, int> places;  // in the new list; never iterated
  for (const LpCut& cut : wanted) places.emplace(cut.id, -1);

  // Keep the cuts that the LP has already in their order.
  std::vector<LpCut> cuts;
  RowVector<bool> removed(lp.row_count());
  for (int k = 0; k < count(); ++k) {
    const auto place = places.find(list_->cuts[k].id);
    removed[row_of(k)] = place == places.end() || place->second >= 0;
    if (removed[row_of(k)]) continue;
    place->second = static_cast<int>(cuts.size());
    cuts.push_back(list_->cuts[k]);
  }
  const auto kept = static_cast<int>(cuts.size());
  for (std::size_t k = 0; k < wanted.size(); ++k) {
    int& place = places[wanted[k].id];
    if (place < 0) {
      place = static_cast<int>(cuts.size());
      cuts.push_back(wanted[k]);
    }
    cuts[place].idle_count = wanted[k].idle_count;
    if (k < rows.size()) rows[k] = row_of(place);
  }
  load(lp, removed, std::move(cuts), kept);
  return rows;
}

std::vector<LpCut> CutRows::all_but(const RowVector<bool>& removed) const {
  std::vector<LpCut> cuts;
  for (int k = 0; k < count(); ++k) {
    if (!removed[row_of(k)]) cuts.push_back(list_->cuts[k]);
  }
  return cuts;
}

// Removes the rows from the LP and adds the new cuts. The first `kept` cuts are those that it has
// already.
void CutRows::load(Simplex& lp, const RowVector<bool>& removed, std::vector<LpCut> cuts, int kept) {
  RowMatrix rows;
  RowVector<double> upper;
  for (const LpCut& added : std::span(cuts).subspan(kept)) {
    rows.add_line(added.cut->entries);
    upper.push_back(added.cut->upper);
  }
  lp.exchange_rows(removed, rows, RowVector<double>(upper.size(), -infinity), upper);
  set_list(std::move(cuts));
  assert(lp.row_count() == first_row_ + count());
}

void CutRows::set_list(std::vector<LpCut> cuts) {
  list_ = std::make_shared<const CutList>(CutList{std::move(cuts), root_->generation});
}

}  // namespace lp_solve
