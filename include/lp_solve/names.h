// A list of names packed into one buffer. An empty name means that the user gave none, and so does
// an index past the end: a model that a program builds needs no names at all.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lp_solve {

template <class Index>
class Names {
 public:
  int size() const { return static_cast<int>(ends_.size()); }

  std::string_view operator[](Index index) const {
    if (index >= size()) return {};
    const std::size_t start = index == 0 ? 0 : ends_[index - 1];
    return {text_.data() + start, ends_[index] - start};
  }

  void push_back(std::string_view name) {
    text_ += name;
    ends_.push_back(text_.size());
  }

  bool operator==(const Names&) const = default;

 private:
  std::string text_;
  std::vector<std::size_t> ends_;
};

}  // namespace lp_solve
