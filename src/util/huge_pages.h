// Faulting in a large buffer page by page takes longer than parsing it.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <vector>

namespace lp_solve {

constexpr std::size_t huge_page_bytes = std::size_t{2} << 20;

// A hint for memory that has not been touched yet. Where it is refused, nothing changes.
inline void prefer_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t small_page = 4096;
  if (bytes < huge_page_bytes) return;
  const std::size_t offset = reinterpret_cast<std::uintptr_t>(memory) % small_page;
  madvise(static_cast<char*>(memory) - offset, bytes + offset, MADV_HUGEPAGE);
#endif
}

template <class T>
std::vector<T> empty_vector_with_room(std::size_t capacity) {
  std::vector<T> items;
  items.reserve(capacity);
  prefer_huge_pages(items.data(), capacity * sizeof(T));
  return items;
}

// Gives a large array whole huge pages. That suits a table that is read at random, where each small
// page would also cost a TLB miss.
template <class T>
struct HugePageAllocator {
  using value_type = T;

  // One huge page costs about as much to fault in as this much of small ones.
  static constexpr std::size_t least_bytes = huge_page_bytes / 4;

  static T* allocate(std::size_t count) {
    const std::size_t bytes = count * sizeof(T);
    const std::size_t rounded = (bytes + huge_page_bytes - 1) / huge_page_bytes * huge_page_bytes;
    const bool is_large = bytes >= least_bytes;
    void* const memory =
        is_large ? std::aligned_alloc(huge_page_bytes, rounded) : std::malloc(bytes);
    if (memory == nullptr) throw std::bad_alloc();
    if (is_large) prefer_huge_pages(memory, rounded);
    return static_cast<T*>(memory);
  }
  static void deallocate(T* memory, std::size_t /*count*/) { std::free(memory); }
  bool operator==(const HugePageAllocator&) const = default;
};

}  // namespace lp_solve
