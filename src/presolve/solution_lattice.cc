#include "presolve/solution_lattice.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "presolve/numerics.h"

namespace lp_solve::presolving {
namespace {

IntegerVector unit_vector(std::size_t size, std::size_t place) {
  IntegerVector unit(size);
  unit[place] = 1;
  return unit;
}

// Changes the basis until at most one vector has a nonzero product with the coefficients. Removes
// that vector and returns it, or returns zero.
IntegerVector split_off_kernel(std::vector<IntegerVector>& basis, const IntegerVector& coefficients,
                               WorkMeter& work) {
  IntegerVector products;
  for (const IntegerVector& vector : basis) products.push_back(dot_product(coefficients, vector));
  const auto is_better_pivot = [](const mpz_class& first, const mpz_class& second) {
    return first != 0 && (second == 0 || abs(first) < abs(second));
  };
  const auto nonzero_count = [&] { return std::ssize(basis) - std::ranges::count(products, 0); };
  if (nonzero_count() == 0) return IntegerVector(coefficients.size());
  while (true) {
    const auto pivot = std::ranges::min_element(products, is_better_pivot) - products.begin();
    if (nonzero_count() == 1) {
      IntegerVector removed = std::move(basis[pivot]);
      basis.erase(basis.begin() + pivot);
      return removed;
    }
    for (int place = 0; place < std::ssize(basis); ++place) {
      if (place == pivot || products[place] == 0) continue;
      const mpz_class factor = nearest_quotient(products[place], products[pivot]);
      products[place] -= factor * products[pivot];
      subtract_multiple(basis[place], factor, basis[pivot]);
      work.charge(4 + std::ssize(coefficients) / 4);
    }
  }
}

// Moves the point along the step until it meets the equation. Returns false if it never does.
bool move_onto(const DiophantineSystem::Equation& equation, const IntegerVector& step,
               IntegerVector& point) {
  const mpz_class excess = dot_product(equation.coefficients, point) - equation.level;
  if (excess == 0) return true;
  const mpz_class gain = dot_product(equation.coefficients, step);
  if (gain == 0 || excess % gain != 0) return false;
  subtract_multiple(point, excess / gain, step);
  return true;
}

// Moves the origin by a lattice vector towards the values nearest to zero (Babai 1986).
void shorten_origin(const LatticeBasis& basis, const std::vector<Bounds>& bounds,
                    IntegerVector& origin, WorkMeter& work) {
  IntegerVector offset = origin;
  for (std::size_t k = 0; k < offset.size(); ++k) offset[k] -= mpz_class(bounds[k].nearest_to(0));
  const IntegerVector coordinates = basis.scaled_coordinates(offset, work);
  for (std::size_t k = 0; k < coordinates.size(); ++k) {
    subtract_multiple(origin, nearest_quotient(coordinates[k], basis.gram_determinant()),
                      basis.vectors()[k]);
  }
}

// Returns an integer bound on dual . (x - origin) / denominator over the box.
double bound_on_multiple(Side side, const IntegerVector& dual, const mpz_class& denominator,
                         const std::vector<Bounds>& bounds, const IntegerVector& origin) {
  mpz_class sum;
  for (std::size_t k = 0; k < dual.size(); ++k) {
    if (dual[k] == 0) continue;
    const double end = bounds[k][side * static_cast<double>(sgn(dual[k]))];
    if (!is_exact_integer(end)) return no_bound(side);
    sum += dual[k] * (mpz_class(end) - origin[k]);
  }
  const auto divide_inward = side == Side::lower ? mpz_cdiv_q : mpz_fdiv_q;
  divide_inward(sum.get_mpz_t(), sum.get_mpz_t(), denominator.get_mpz_t());
  return abs(sum) < largest_exact_integer ? sum.get_d() : no_bound(side);
}

// Bounds each multiple by its dual vector. A direction whose multiple is fixed joins the origin.
SolutionLattice bounded_lattice(const LatticeBasis& basis, const std::vector<Bounds>& bounds,
                                const IntegerVector& origin, WorkMeter& work) {
  std::vector<IntegerVector> duals(basis.vectors().size());
  for (std::size_t variable = 0; variable < origin.size(); ++variable) {
    if (work.exhausted()) return {SolutionLattice::Status::out_of_work};
    IntegerVector line = basis.scaled_coordinates(unit_vector(origin.size(), variable), work);
    for (std::size_t k = 0; k < duals.size(); ++k) duals[k].push_back(std::move(line[k]));
  }
  SolutionLattice lattice{.origin = origin};
  const mpz_class& denominator = basis.gram_determinant();
  for (std::size_t k = 0; k < duals.size(); ++k) {
    SolutionLattice::Direction direction{basis.vectors()[k], {}, {}};
    for (const Side side : both_sides) {
      direction.multiples[side] = bound_on_multiple(side, duals[k], denominator, bounds, origin);
    }
    work.charge(8 * std::ssize(origin));
    if (direction.multiples.width() < 0) return {SolutionLattice::Status::infeasible};
    if (direction.multiples.is_point()) {
      subtract_multiple(lattice.origin, mpz_class(-direction.multiples.lower), direction.step);
      continue;
    }
    for (const mpz_class& entry : duals[k])
      direction.dual.emplace_back(Rational(entry) / denominator);
    lattice.directions.push_back(std::move(direction));
  }
  return lattice;
}

}  // namespace

SolutionLattice solution_lattice(const DiophantineSystem& system, const IntegerVector& weights,
                                 WorkMeter& work) {
  const std::size_t size = system.bounds.size();
  std::vector<IntegerVector> units;
  for (std::size_t k = 0; k < size; ++k) units.push_back(unit_vector(size, k));
  std::optional<LatticeBasis> basis = LatticeBasis::reduced(std::move(units), weights, work);
  IntegerVector origin(size);
  for (const DiophantineSystem::Equation& equation : system.equations) {
    if (!basis) break;
    std::vector<IntegerVector> vectors = basis->vectors();
    const IntegerVector step = split_off_kernel(vectors, equation.coefficients, work);
    if (!move_onto(equation, step, origin)) return {SolutionLattice::Status::infeasible};
    basis = LatticeBasis::reduced(std::move(vectors), weights, work);
  }
  if (!basis) return {SolutionLattice::Status::out_of_work};
  shorten_origin(*basis, system.bounds, origin, work);
  return bounded_lattice(*basis, system.bounds, origin, work);
}

}  // namespace lp_solve::presolving
