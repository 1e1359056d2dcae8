#include "cli/heap.h"

#include <sys/resource.h>

#include <cstddef>
#include <cstdlib>
#include <memory>

#if defined(__GLIBC__)
#include <malloc.h>
#endif

#include "util/huge_pages.h"

namespace lp_solve {

void prepare_heap_for_search() {
#if defined(__GLIBC__)
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return;
  }
  // The thresholds rise to these by themselves, but only once so large a block has been freed.
  constexpr int smallest_mapped_block = 32 << 20;
  mallopt(M_MMAP_THRESHOLD, smallest_mapped_block);
  mallopt(M_TRIM_THRESHOLD, 2 * smallest_mapped_block);

  // The block is freed untouched, and its place in the heap keeps the hint.
  constexpr std::size_t bytes = 12 * huge_page_bytes;
  const std::unique_ptr<void, decltype(&std::free)> block(
      std::aligned_alloc(huge_page_bytes, bytes), &std::free);
  if (block) prefer_huge_pages(block.get(), bytes);
#endif
}

}  // namespace lp_solve
