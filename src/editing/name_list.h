// Names that can be changed and looked up. The index is built when the first is looked up.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lp_solve/index.h"
#include "lp_solve/names.h"

namespace lp_solve {

template <class Index>
class NameList {
 public:
  NameList() = default;
  explicit NameList(const Names<Index>& names) {
    for (const Index index : IndexRange<Index>(names.size())) names_.emplace_back(names[index]);
  }

  std::string_view operator[](Index index) const {
    return index < std::ssize(names_) ? names_[index] : std::string_view();
  }

  void set(Index index, std::string name) {
    if (index >= std::ssize(names_)) {
      if (name.empty()) return;
      names_.resize(index + 1);
    }
    if (sorted_) {
      sorted_->erase({names_[index], index});
      if (!name.empty()) sorted_->emplace(name, index);
    }
    names_[index] = std::move(name);
  }

  // Returns the lowest index with this name, or -1.
  Index find(std::string_view name) const {
    if (!sorted_) {
      std::set<std::pair<std::string, Index>> sorted;
      for (const Index index : indices()) {
        if (!names_[index].empty()) sorted.emplace(names_[index], index);
      }
      sorted_ = std::move(sorted);
    }
    const auto first = sorted_->lower_bound({std::string(name), Index{0}});
    return first != sorted_->end() && first->first == name ? first->second : Index{-1};
  }

  // Drops the names whose new index is negative. The others keep their order.
  void renumber(const IndexedVector<Index, Index>& new_index) {
    std::vector<std::string> kept;
    kept.reserve(names_.size());
    for (const Index index : indices()) {
      if (new_index[index] >= 0) kept.push_back(std::move(names_[index]));
    }
    names_ = std::move(kept);
    sorted_.reset();
  }

  Names<Index> packed() const {
    Names<Index> names;
    for (const std::string& name : names_) names.push_back(name);
    return names;
  }

 private:
  IndexRange<Index> indices() const { return IndexRange<Index>(static_cast<int>(names_.size())); }

  std::vector<std::string> names_;  // may end early
  mutable std::optional<std::set<std::pair<std::string, Index>>> sorted_;
};

}  // namespace lp_solve
