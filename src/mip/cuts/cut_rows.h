// The cuts that are the last rows of an LP. Whoever removes such rows behind its back must call
// forget(). Their list never changes once made, so a stored basis keeps its cuts by sharing it, and
// each subtree has the LP that it was cut for. Copy the rows together with their LP.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "lp/simplex/simplex.h"
#include "mip/cuts/cut.h"

namespace lp_solve {

struct LpCut {
  std::shared_ptr<const Cut> cut;
  std::uint64_t id = 0;  // a hash of its numbers, the same in every process; unique in a list
  int idle_count = 0;    // rounds in a row in which it did not bind
};

struct CutList {
  std::vector<LpCut> cuts;
  int generation = 0;  // of the root's cuts that it stems from
};

class CutRows {
 public:
  explicit CutRows(int first_row) : first_row_(first_row) {}

  int count() const { return static_cast<int>(list_->cuts.size()); }
  const Cut& operator[](int k) const { return *list_->cuts[k].cut; }
  Row row_of(int k) const { return Row{first_row_ + k}; }
  const std::shared_ptr<const CutList>& list() const { return list_; }

  // Counts a round, and marks the rows of the cuts that have now been idle for so many.
  RowVector<bool> age(const Simplex& lp, int idle_rounds);
  // Removes the marked rows and adds cuts. The LP's solution is out of date until it is solved
  // again.
  void exchange(Simplex& lp, const RowVector<bool>& removed, std::vector<Cut> added);
  // Drops the marked cuts from the list, for an LP from which their rows are gone already.
  void forget(const RowVector<bool>& removed);

  // Makes the present cuts the root's. They join every older list when it is adopted.
  void make_root();
  const CutList& root() const { return *root_; }
  // Gives the LP a list's cuts and no others, and returns the row of each. It then needs a basis.
  std::vector<Row> adopt(Simplex& lp, const CutList& list);

 private:
  std::vector<LpCut> all_but(const RowVector<bool>& removed) const;
  void load(Simplex& lp, const RowVector<bool>& removed, std::vector<LpCut> cuts, int kept);
  void set_list(std::vector<LpCut> cuts);

  int first_row_;
  std::shared_ptr<const CutList> list_ = std::make_shared<const CutList>();
  std::shared_ptr<const CutList> root_ = list_;
};

}  // namespace lp_solve
