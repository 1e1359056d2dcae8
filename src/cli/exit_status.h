// The exit statuses, which scripts switch on.
#pragma once

#include "lp_solve/read.h"
#include "lp_solve/result.h"

namespace lp_solve {

constexpr int out_of_memory_exit_status = 254;

constexpr int error_exit_status(Dialect dialect) {
  return dialect == Dialect::version_4_0 ? 1 : 255;
}

constexpr int exit_status(Status status, Dialect dialect) {
  switch (status) {
    case Status::optimal:
      return 0;
    case Status::suboptimal:
      return 1;
    case Status::infeasible:
      return 2;
    case Status::unbounded:
      return 3;
    case Status::interrupted:
      return 6;
    case Status::timed_out:
      return 7;
    case Status::failed:
      break;
  }
  return dialect == Dialect::version_4_0 ? 4 : 5;
}

}  // namespace lp_solve
