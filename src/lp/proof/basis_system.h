// Solves with a basis matrix to 24 digits or more, by iterative refinement (Wilkinson 1963). The
// factors are in doubles, and the residuals are enclosures of the data as written. A solution is
// returned only if every equation holds to that precision, beside its own terms.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "linalg/lu/basis_factor.h"
#include "lp/unscaled_lp.h"
#include "util/enclosure.h"

namespace lp_solve {

// A refined number this small, beside the terms that make it, counts as zero.
constexpr double refined_noise = 0x1p-72;

// What is left of an equation's right-hand side, as its terms are taken off.
struct Residual {
  void add(const Enclosure& term) {
    value += term;
    magnitude += std::abs(term.nearest());
  }
  // Returns how much may be left although the equation holds, given the long numbers in it.
  double noise() const { return value.uncertainty() + refined_noise * magnitude; }

  Enclosure value;
  double magnitude = 0;
};

// The primal system has an equation for each row and an unknown for each position in the basis.
// The dual system is its transpose.
enum class System : std::uint8_t { primal, dual };

struct RefinedSolution {
  std::vector<Enclosure> unknowns;
  std::vector<Residual> residuals;
};

class BasisSystem {
 public:
  // The scale factors serve only the factorization, and may be empty.
  BasisSystem(const UnscaledLp& lp, const std::vector<Var>& basics, const ScaleFactors& factors,
              const StopCondition& stop);

  // Returns nothing if the basis is too near to singular. The guess may be empty; an exact one
  // saves the factorization.
  std::optional<RefinedSolution> solve(System system, std::vector<Residual> right_hand_side,
                                       std::vector<double> guess);

  // Returns how the unknowns move if each equation is off by a random share of its noise. So a
  // difference that is no larger may be owed to the noise. It is all zeros if the basis is
  // singular.
  std::vector<double> sample_noise(System system, const RefinedSolution& solution,
                                   std::uint64_t seed);

  std::int64_t work() const { return work_ + factor_.work(); }

 private:
  // What is left of a zero is small beside the largest step of a round. But where a chain of rows
  // multiplies small unknowns into huge ones, so are those, and only an unknown's own step tells.
  enum class Dust { beside_all, beside_own };

  std::optional<RefinedSolution> refine(System system, std::vector<Residual> right_hand_side,
                                        std::vector<double> steps, Dust measure);
  struct BasisEntry {
    int row;
    int position;
    Enclosure value;
  };

  bool is_invertible();
  void apply(System system, const std::vector<double>& steps, RefinedSolution& solution);
  double solve_roughly(System system, std::vector<double>& vector);
  const std::vector<double>& unit_of_unknowns(System system) const {
    return system == System::primal ? position_factors_ : row_factors_;
  }

  const UnscaledLp& lp_;
  const std::vector<Var>& basics_;
  StopCondition stop_;
  std::vector<BasisEntry> entries_;
  std::vector<double> row_factors_;
  std::vector<double> position_factors_;
  BasisFactor factor_;
  std::optional<bool> is_invertible_;  // known once the matrix is factorized
  std::int64_t work_ = 0;
};

}  // namespace lp_solve
