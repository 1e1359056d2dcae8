// Writes JSON (RFC 8259) as it goes, so that a million variables need no tree in memory. The text
// is valid UTF-8 whatever bytes the strings hold: a byte that is not part of a UTF-8 character is
// read as Latin-1. A number that is not finite becomes null.
#pragma once

#include <string_view>
#include <vector>

#include "report/output.h"

namespace lp_solve {

class JsonWriter {
 public:
  enum class Layout { one_line, item_per_line };

  explicit JsonWriter(Output& out) : out_(out) {}

  void begin_object(Layout layout) { begin('{', '}', layout); }
  void begin_array(Layout layout) { begin('[', ']', layout); }
  void end();

  // Within an object, each value follows its key: `json.key("rows").number(3)`.
  JsonWriter& key(std::string_view name);
  void string(std::string_view text);
  void number(double value);
  void boolean(bool value);

 private:
  struct Container {
    char closer;
    Layout layout;
    bool empty = true;
  };

  void begin(char opener, char closer, Layout layout);
  void begin_item();
  void new_line();

  Output& out_;
  std::vector<Container> open_;
  bool after_key_ = false;
};

}  // namespace lp_solve
