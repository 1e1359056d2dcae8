// A growing run of bytes. Unlike a std::string it does not clear the room that it makes, and a
// large one grows by remapping pages, so a file is never held twice.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>
#include <span>
#include <string_view>

#include "util/huge_pages.h"

namespace lp_solve {

class ByteBuffer {
 public:
  ByteBuffer() = default;
  explicit ByteBuffer(std::string_view bytes) { append(bytes); }

  std::string_view view() const { return {size_ == 0 ? "" : bytes_.get(), size_}; }
  std::size_t size() const { return size_; }

  // The unused room at the end, of at least `count` bytes. `commit` keeps what was put there.
  std::span<char> room(std::size_t count) {
    if (capacity_ - size_ < count) grow(std::max(size_ + count, capacity_ + capacity_ / 2));
    return {bytes_.get() + size_, capacity_ - size_};
  }
  void commit(std::size_t count) { size_ += count; }

  void append(std::string_view bytes) {
    std::copy(bytes.begin(), bytes.end(), room(bytes.size()).begin());
    commit(bytes.size());
  }

 private:
  struct Free {
    void operator()(char* bytes) const { std::free(bytes); }
  };

  void grow(std::size_t capacity) {
    char* const old = bytes_.release();
    char* const grown = static_cast<char*>(std::realloc(old, capacity));
    bytes_.reset(grown != nullptr ? grown : old);
    if (grown == nullptr) throw std::bad_alloc();
    capacity_ = capacity;
    prefer_huge_pages(grown, capacity);
  }

  std::unique_ptr<char, Free> bytes_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace lp_solve
