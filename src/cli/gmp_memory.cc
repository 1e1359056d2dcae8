#include "cli/gmp_memory.h"

#include <gmp.h>

#include <cstddef>
#include <cstdlib>
#include <mutex>
#include <new>
#include <utility>

#include "cli/exit_status.h"

namespace lp_solve {
namespace {

const std::function<void()>* current_report = nullptr;

void* reallocate_or_exit(void* block, std::size_t /*old_size*/, std::size_t size) {
  if (void* const moved = std::realloc(block, size)) return moved;
  static std::mutex first_thread_only;
  const std::lock_guard lock(first_thread_only);
  try {
    (*current_report)();
  } catch (const std::bad_alloc&) {
    // The exit status still says what happened.
  }
  std::_Exit(out_of_memory_exit_status);
}

void* allocate_or_exit(std::size_t size) { return reallocate_or_exit(nullptr, 0, size); }

}  // namespace

GmpMemoryGuard::GmpMemoryGuard(std::function<void()> report) : report_(std::move(report)) {
  current_report = &report_;
  mp_set_memory_functions(allocate_or_exit, reallocate_or_exit, nullptr);
}

GmpMemoryGuard::~GmpMemoryGuard() { mp_set_memory_functions(nullptr, nullptr, nullptr); }

}  // namespace lp_solve
