// The way into every function of the C API. It turns a null model and any exception into a logged
// message and the function's value for failure.
#pragma once

#include <stdexcept>

#include "c_api/classic_model.h"

namespace lp_solve {

// To be called while an exception is being handled.
void report_exception(ClassicModel& classic, const char* function) noexcept;

template <class Value, class Body>
Value value_or(lprec* lp, Value on_failure, Body body,
               const char* function = __builtin_FUNCTION()) noexcept {
  if (lp == nullptr) return on_failure;
  auto& classic = static_cast<ClassicModel&>(*lp);
  if (classic.is_damaged) return on_failure;
  try {
    return body(classic);
  } catch (...) {
    report_exception(classic, function);
    return on_failure;
  }
}

template <class Body>
MYBOOL holds(lprec* lp, Body body, const char* function = __builtin_FUNCTION()) noexcept {
  return value_or(lp, false, body, function) ? TRUE : FALSE;
}

template <class Body>
MYBOOL succeeds(lprec* lp, Body body, const char* function = __builtin_FUNCTION()) noexcept {
  const auto run = [&](ClassicModel& classic) {
    body(classic);
    return true;
  };
  return holds(lp, run, function);
}

template <class T>
T* required(T* pointer) {
  if (pointer == nullptr) throw std::invalid_argument("an argument is NULL");
  return pointer;
}

}  // namespace lp_solve
