// A model that is edited and solved again and again. The solver keeps its simplex, so after an edit
// an LP costs the pivots that the edit causes, and a few passes over the matrix to prove the
// answer. A model that needs a search is searched afresh. Of several optima, the one that is found
// may depend on the earlier solves.
#pragma once

#include <memory>

#include "lp_solve/editable_model.h"
#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"

namespace lp_solve {

class Solver {
 public:
  explicit Solver(EditableModel model = {});
  explicit Solver(Model model);
  Solver(Solver&& other) noexcept;
  Solver& operator=(Solver&& other) noexcept;
  ~Solver();

  EditableModel& model() { return model_; }
  const EditableModel& model() const { return model_; }

  // The observer must not edit the model. A start basis in the options replaces the solver's own.
  Result solve(const Options& options, Observer& observer);
  Result solve(const Options& options = {});

  // Adds what `options.requests` asks for to the last result, if no edit has followed it. So
  // ranging can wait until it is needed.
  Result analyse(Result result, const Options& options) const;

  // Where the next solve starts: the last basis, in which new rows are basic and new columns are
  // not. It is empty if there is none. After a removal it may have the wrong number of basic
  // members, which the solve repairs.
  Basis basis() const;
  // An empty basis makes the next solve start from scratch.
  void set_basis(Basis basis);

 private:
  EditableModel model_;
  Basis basis_;  // numbered as the model was when the basis was set
  std::unique_ptr<class KeptSimplex> simplex_;
};

}  // namespace lp_solve
