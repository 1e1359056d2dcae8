// Setting and getting the parameters.
#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "c_api/boundary.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

using Classic = ClassicParameters;

constexpr Classic default_parameters;

const Classic& kept(lprec* lp) {
  return lp == nullptr ? default_parameters : static_cast<ClassicModel*>(lp)->parameters;
}

template <class Field, class Value>
void keep(lprec* lp, Field Classic::*field, Value value) {
  if (lp != nullptr) static_cast<ClassicModel*>(lp)->parameters.*field = value;
}

// An empty mask asks whether nothing is set.
MYBOOL has_any(int modes, int mask) { return modes == mask || (modes & mask) != 0; }

}  // namespace

extern "C" {

void set_verbose(lprec* lp, int value) { keep(lp, &Classic::verbose, value); }
int get_verbose(lprec* lp) { return kept(lp).verbose; }
void set_print_sol(lprec* lp, int value) { keep(lp, &Classic::print_sol, value); }
int get_print_sol(lprec* lp) { return kept(lp).print_sol; }
void set_bb_floorfirst(lprec* lp, int value) { keep(lp, &Classic::bb_floorfirst, value); }
int get_bb_floorfirst(lprec* lp) { return kept(lp).bb_floorfirst; }
void set_simplextype(lprec* lp, int value) { keep(lp, &Classic::simplextype, value); }
int get_simplextype(lprec* lp) { return kept(lp).simplextype; }
void set_pivoting(lprec* lp, int value) { keep(lp, &Classic::pivoting, value); }
int get_pivoting(lprec* lp) { return kept(lp).pivoting; }
void set_anti_degen(lprec* lp, int value) { keep(lp, &Classic::anti_degen, value); }
int get_anti_degen(lprec* lp) { return kept(lp).anti_degen; }
void set_basiscrash(lprec* lp, int value) { keep(lp, &Classic::basiscrash, value); }
int get_basiscrash(lprec* lp) { return kept(lp).basiscrash; }
void set_bb_depthlimit(lprec* lp, int value) { keep(lp, &Classic::bb_depthlimit, value); }
int get_bb_depthlimit(lprec* lp) { return kept(lp).bb_depthlimit; }
void set_bb_rule(lprec* lp, int value) { keep(lp, &Classic::bb_rule, value); }
int get_bb_rule(lprec* lp) { return kept(lp).bb_rule; }
void set_improve(lprec* lp, int value) { keep(lp, &Classic::improve, value); }
int get_improve(lprec* lp) { return kept(lp).improve; }
void set_maxpivot(lprec* lp, int value) { keep(lp, &Classic::maxpivot, value); }
int get_maxpivot(lprec* lp) { return kept(lp).maxpivot; }
void set_scaling(lprec* lp, int value) { keep(lp, &Classic::scaling, value); }
int get_scaling(lprec* lp) { return kept(lp).scaling; }
void set_solutionlimit(lprec* lp, int value) { keep(lp, &Classic::solutionlimit, value); }
int get_solutionlimit(lprec* lp) { return kept(lp).solutionlimit; }

void set_break_at_value(lprec* lp, REAL value) { keep(lp, &Classic::break_at_value, value); }
REAL get_break_at_value(lprec* lp) { return kept(lp).break_at_value; }
void set_obj_bound(lprec* lp, REAL value) { keep(lp, &Classic::obj_bound, value); }
REAL get_obj_bound(lprec* lp) { return kept(lp).obj_bound; }
void set_epsint(lprec* lp, REAL value) { keep(lp, &Classic::epsint, value); }
REAL get_epsint(lprec* lp) { return kept(lp).epsint; }
void set_break_numeric_accuracy(lprec* lp, REAL value) {
  keep(lp, &Classic::break_numeric_accuracy, value);
}
REAL get_break_numeric_accuracy(lprec* lp) { return kept(lp).break_numeric_accuracy; }
void set_epsb(lprec* lp, REAL value) { keep(lp, &Classic::epsb, value); }
REAL get_epsb(lprec* lp) { return kept(lp).epsb; }
void set_epsd(lprec* lp, REAL value) { keep(lp, &Classic::epsd, value); }
REAL get_epsd(lprec* lp) { return kept(lp).epsd; }
void set_epsel(lprec* lp, REAL value) { keep(lp, &Classic::epsel, value); }
REAL get_epsel(lprec* lp) { return kept(lp).epsel; }
void set_epsperturb(lprec* lp, REAL value) { keep(lp, &Classic::epsperturb, value); }
REAL get_epsperturb(lprec* lp) { return kept(lp).epsperturb; }
void set_epspivot(lprec* lp, REAL value) { keep(lp, &Classic::epspivot, value); }
REAL get_epspivot(lprec* lp) { return kept(lp).epspivot; }
void set_negrange(lprec* lp, REAL value) { keep(lp, &Classic::negrange, value); }
REAL get_negrange(lprec* lp) { return kept(lp).negrange; }
void set_scalelimit(lprec* lp, REAL value) { keep(lp, &Classic::scalelimit, value); }
REAL get_scalelimit(lprec* lp) { return kept(lp).scalelimit; }

void set_debug(lprec* lp, MYBOOL on) { keep(lp, &Classic::debug, on); }
MYBOOL is_debug(lprec* lp) { return kept(lp).debug; }
void set_trace(lprec* lp, MYBOOL on) { keep(lp, &Classic::trace, on); }
MYBOOL is_trace(lprec* lp) { return kept(lp).trace; }
void set_break_at_first(lprec* lp, MYBOOL on) { keep(lp, &Classic::break_at_first, on); }
MYBOOL is_break_at_first(lprec* lp) { return kept(lp).break_at_first; }
void set_lag_trace(lprec* lp, MYBOOL on) { keep(lp, &Classic::lag_trace, on); }
MYBOOL is_lag_trace(lprec* lp) { return kept(lp).lag_trace; }
void set_obj_in_basis(lprec* lp, MYBOOL on) { keep(lp, &Classic::obj_in_basis, on); }
MYBOOL is_obj_in_basis(lprec* lp) { return kept(lp).obj_in_basis; }

void set_timeout(lprec* lp, long seconds) { keep(lp, &Classic::timeout, seconds); }
long get_timeout(lprec* lp) { return kept(lp).timeout; }

void set_bounds_tighter(lprec* lp, MYBOOL on) { keep(lp, &Classic::bounds_tighter, on != FALSE); }
MYBOOL get_bounds_tighter(lprec* lp) { return kept(lp).bounds_tighter; }

void set_mip_gap(lprec* lp, MYBOOL absolute, REAL value) {
  keep(lp, absolute ? &Classic::mip_gap_abs : &Classic::mip_gap_rel, value);
}

REAL get_mip_gap(lprec* lp, MYBOOL absolute) {
  return absolute ? kept(lp).mip_gap_abs : kept(lp).mip_gap_rel;
}

void set_presolve(lprec* lp, int mode, int loops) {
  keep(lp, &Classic::presolve, mode);
  keep(lp, &Classic::presolveloops, loops > 0 ? loops : default_parameters.presolveloops);
}

int get_presolve(lprec* lp) { return kept(lp).presolve; }
int get_presolveloops(lprec* lp) { return kept(lp).presolveloops; }

void set_preferdual(lprec* lp, MYBOOL on) {
  set_simplextype(lp, on ? SIMPLEX_DUAL_DUAL : SIMPLEX_PRIMAL_PRIMAL);
}

MYBOOL is_presolve(lprec* lp, int mask) { return has_any(kept(lp).presolve, mask); }
MYBOOL is_anti_degen(lprec* lp, int mask) { return has_any(kept(lp).anti_degen, mask); }
MYBOOL is_piv_rule(lprec* lp, int rule) { return (kept(lp).pivoting & pricer_bits) == rule; }
MYBOOL is_piv_mode(lprec* lp, int mask) { return (kept(lp).pivoting & mask & ~pricer_bits) != 0; }
MYBOOL is_scaletype(lprec* lp, int type) { return (kept(lp).scaling & scale_type_bits) == type; }
MYBOOL is_scalemode(lprec* lp, int mask) { return (kept(lp).scaling & mask) != 0; }
MYBOOL is_integerscaling(lprec* lp) { return is_scalemode(lp, SCALE_INTEGERS); }
void unscale(lprec* /*lp*/) {}

void set_infinite(lprec* lp, REAL value) {
  succeeds(lp, [&](ClassicModel& classic) {
    if (!(std::abs(value) > 0)) throw std::invalid_argument(concat("infinity cannot be ", value));
    Classic changed = classic.parameters;
    changed.infinite = std::abs(value);
    classic.set_parameters(changed);
  });
}

REAL get_infinite(lprec* lp) { return kept(lp).infinite; }
MYBOOL is_infinite(lprec* lp, REAL value) { return kept(lp).is_infinite(value); }

MYBOOL set_epslevel(lprec* lp, int level) {
  return succeeds(lp, [&](ClassicModel& classic) {
    if (level < EPS_TIGHT || level > EPS_BAGGY) {
      throw std::invalid_argument(concat("there is no level ", level));
    }
    constexpr std::array factors{1.0, 10.0, 100.0, 1000.0};
    const double simplex_factor = factors[level];
    const double search_factor = factors[std::max(level - 1, 0)];
    for (const auto field : {&Classic::epsel, &Classic::epsb, &Classic::epsd, &Classic::epspivot}) {
      classic.parameters.*field = default_parameters.*field * simplex_factor;
    }
    for (const auto field : {&Classic::epsint, &Classic::mip_gap_abs, &Classic::mip_gap_rel}) {
      classic.parameters.*field = default_parameters.*field * search_factor;
    }
  });
}

// The limits on the objective, and what counts as infinite, belong to the model and stay.
void reset_params(lprec* lp) {
  succeeds(lp, [](ClassicModel& classic) {
    const Classic old = classic.parameters;
    classic.parameters = {
        .break_at_value = old.break_at_value, .infinite = old.infinite, .obj_bound = old.obj_bound};
  });
}

}  // extern "C"
}  // namespace lp_solve
