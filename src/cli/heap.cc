#include "cli/heap.h"

#include <cstddef>
#include <cstdlib>
#include <memory>

#if defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace lp_solve {

void prepare_heap_for_search() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  // The library's own thresholds rise to these, but only once so large a block has been freed.
  constexpr int smallest_mapped_block = 32 << 20;
  mallopt(M_MMAP_THRESHOLD, smallest_mapped_block);
  mallopt(M_TRIM_THRESHOLD, 2 * smallest_mapped_block);

  // The block is never touched. Once freed, it is the top of the heap, and keeps the advice.
  constexpr std::size_t large_page = 2 << 20;
  constexpr std::size_t advised = 12 * large_page;
  const std::unique_ptr<void, decltype(&std::free)> block(std::aligned_alloc(large_page, advised),
                                                          &std::free);
  if (block) madvise(block.get(), advised, MADV_HUGEPAGE);
#endif
}

}  // namespace lp_solve
