#include "cli/heap.h"

#include <sys/resource.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <utility>

#if defined(__GLIBC__)
#include <malloc.h>
#endif

#include "util/huge_pages.h"

namespace lp_solve {
namespace {

// Clearing a huge page takes longer than the whole search of a tiny model.
enum class FirstHugePage { at_once, after_the_small_ones };

void keep_heap_in_huge_pages([[maybe_unused]] std::size_t bytes,
                             [[maybe_unused]] FirstHugePage first) {
#if defined(__GLIBC__)
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return;
  }
  // The thresholds rise to these by themselves, but only once so large a block has been freed.
  constexpr std::size_t smallest_mapped_block = 32 << 20;
  constexpr int most_mapped_blocks = 65536;  // malloc's default
  mallopt(M_MMAP_THRESHOLD, smallest_mapped_block);
  mallopt(M_TRIM_THRESHOLD, static_cast<int>(2 * std::max(smallest_mapped_block, bytes)));

  // The block is freed untouched, and its place in the heap keeps the hint. To skip the small
  // pages at its start, they stay taken.
  mallopt(M_MMAP_MAX, 0);
  static void* block = std::malloc(bytes + huge_page_bytes);
  mallopt(M_MMAP_MAX, most_mapped_blocks);
  if (block == nullptr) return;
  prefer_huge_pages(block, bytes + huge_page_bytes);
  if (first == FirstHugePage::after_the_small_ones) {
    std::free(std::exchange(block, nullptr));
    return;
  }
  const std::size_t lead =
      huge_page_bytes - reinterpret_cast<std::uintptr_t>(block) % huge_page_bytes;
  if (void* const kept = std::realloc(block, lead)) block = kept;
#endif
}

void prepare_heap_once(std::size_t bytes, FirstHugePage first) {
  static bool is_prepared = false;
  if (!std::exchange(is_prepared, true)) keep_heap_in_huge_pages(bytes, first);
}

}  // namespace

void prepare_heap_for_search() {
  prepare_heap_once(12 * huge_page_bytes, FirstHugePage::after_the_small_ones);
}

void prepare_heap_for_lp(std::size_t lines, std::size_t nonzeros) {
  constexpr std::size_t least_bytes = huge_page_bytes / 4;
  constexpr std::size_t most_bytes = 256 * huge_page_bytes;
  const std::size_t bytes = 1000 * lines + 200 * nonzeros;  // about what a long solve takes
  if (bytes >= least_bytes)
    prepare_heap_once(std::min(bytes + 2 * huge_page_bytes, most_bytes), FirstHugePage::at_once);
}

}  // namespace lp_solve
