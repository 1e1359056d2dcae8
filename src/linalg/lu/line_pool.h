// Growing lists in one array. A list that outgrows its room moves to the end, which invalidates
// views of every list. The order within a list is not kept.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace lp_solve {

template <class Item>
class LinePool {
 public:
  void reset(int line_count) {
    lines_.assign(line_count, Line{});
    used_ = 0;
  }

  int size(int line) const { return lines_[line].size; }
  std::span<Item> operator[](int line) {
    return {items_.data() + lines_[line].start, static_cast<std::size_t>(lines_[line].size)};
  }

  void make_room(int line, int extra) {
    if (lines_[line].size + extra > lines_[line].room) relocate(lines_[line], extra);
  }
  // Needs room.
  void append(int line, const Item& item) {
    items_[lines_[line].start + lines_[line].size++] = item;
  }
  // `item` must be a member of the line.
  void erase(int line, Item& item) { item = items_[lines_[line].start + --lines_[line].size]; }

 private:
  struct Line {
    std::size_t start = 0;
    int size = 0;
    int room = 0;
  };

  void relocate(Line& line, int extra) {
    line.room = 2 * line.size + extra + 4;
    if (used_ + line.room > items_.size()) items_.resize((used_ + line.room) * 3 / 2);
    std::copy_n(items_.data() + line.start, line.size, items_.data() + used_);
    line.start = used_;
    used_ += line.room;
  }

  std::vector<Line> lines_;
  std::vector<Item> items_;
  std::size_t used_ = 0;
};

}  // namespace lp_solve
