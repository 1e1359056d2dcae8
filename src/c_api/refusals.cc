// What this library lacks: other factorization packages, and Lagrangian relaxation.
#include <stdexcept>

#include "c_api/boundary.h"

namespace lp_solve {
namespace {

MYBOOL refuse_lagrangian(lprec* lp, const char* function = __builtin_FUNCTION()) {
  const auto refuse = [](ClassicModel& /*classic*/) {
    throw std::logic_error("there is no Lagrangian relaxation; use ordinary constraints");
  };
  return succeeds(lp, refuse, function);
}

}  // namespace

extern "C" {

MYBOOL set_BFP(lprec* lp, const char* name) {
  return succeeds(lp, [&](ClassicModel& /*classic*/) {
    if (name != nullptr) throw std::invalid_argument("no plug-in is ever loaded");
  });
}

MYBOOL has_BFP(lprec* lp) { return lp != nullptr; }
MYBOOL is_nativeBFP(lprec* lp) { return lp != nullptr; }

MYBOOL add_lag_con(lprec* lp, const REAL* /*values*/, int /*type*/, REAL /*rh*/) {
  return refuse_lagrangian(lp);
}

MYBOOL str_add_lag_con(lprec* lp, const char* /*text*/, int /*type*/, REAL /*rh*/) {
  return refuse_lagrangian(lp);
}

int lag_solve(lprec* lp, REAL /*start_bound*/, int /*iterations*/) {
  refuse_lagrangian(lp);
  return NOTRUN;
}

MYBOOL get_lambda(lprec* lp, REAL* /*values*/) { return refuse_lagrangian(lp); }
MYBOOL get_ptr_lambda(lprec* lp, REAL** /*values*/) { return refuse_lagrangian(lp); }
int get_Lrows(lprec* /*lp*/) { return 0; }

}  // extern "C"
}  // namespace lp_solve
