#include "c_api/boundary.h"

#include <new>
#include <string>

#include "report/concat.h"

namespace lp_solve {
namespace {

std::string cause_of_exception(ClassicModel& classic) {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    classic.status = NOMEMORY;
    classic.is_damaged = true;
    return "out of memory";
  } catch (const ModelError& error) {
    return concat(error.what(), " (counting from 0)");
  } catch (const std::exception& error) {
    return error.what();
  } catch (...) {
    return "a callback threw an exception";
  }
}

}  // namespace

void report_exception(ClassicModel& classic, const char* function) noexcept {
  try {
    classic.log(IMPORTANT, concat(function, ": ", cause_of_exception(classic)));
  } catch (...) {
    // There is no memory for the message, or the log function has thrown in its turn.
  }
}

}  // namespace lp_solve
