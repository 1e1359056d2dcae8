// Values as bytes, for another process of the same program on the same kind of processor. This is
// no file format: it changes with the types. A writer and a reader have the same interface, so that
// one function can list a type's fields for both.
#pragma once

#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

namespace lp_solve {

class ByteWriter {
 public:
  // Each value is trivially copyable, or a vector of such values.
  template <class... Values>
  void operator()(const Values&... values) {
    (write(values), ...);
  }

  std::string take() { return std::move(bytes_); }

 private:
  template <class Value>
  void write(const Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else {
      write(value.size());
      for (const auto& item : value) write(item);
    }
  }

  std::string bytes_;
};

class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : bytes_(bytes) {}

  template <class... Values>
  void operator()(Values&... values) {
    (read(values), ...);
  }

  template <class Value>
  Value next() {
    Value value{};
    read(value);
    return value;
  }

 private:
  template <class Value>
  void read(Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      expect(sizeof value);
      std::memcpy(static_cast<void*>(&value), bytes_.data(), sizeof value);
      bytes_.remove_prefix(sizeof value);
    } else {
      const auto size = next<decltype(value.size())>();
      expect(size);
      value.resize(size);
      for (auto& item : value) read(item);
    }
  }

  void expect(std::size_t count) const {
    if (count > bytes_.size())
      throw std::runtime_error("a message from another process is cut short");
  }

  std::string_view bytes_;
};

}  // namespace lp_solve
