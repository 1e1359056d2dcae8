// Faulting in a large buffer page by page takes longer than parsing it.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace lp_solve {

// A hint for memory that has not been touched yet. Where it is refused, nothing changes.
inline void prefer_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t small_page = 4096;
  constexpr std::size_t least_bytes = std::size_t{4} << 20;  // below this, little of it is aligned
  if (bytes < least_bytes) return;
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

}  // namespace lp_solve
