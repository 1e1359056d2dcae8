// The names under which a model is written. Within a list they are distinct, and all obey the
// format's rule. A name that does so already is never changed.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/writing/writers.h"
#include "lp_solve/names.h"

namespace lp_solve {

struct NameRule {
  bool (*allows_character)(char);
  bool (*allows_whole)(std::string_view name);  // asked only of names whose characters are allowed
  bool allows_subscript = false;  // more such characters in angle brackets at the end, as in p<1>
};

struct NamePolicy {
  NameRule rule;
  std::string_view prefix;  // of the names that are made from a position, such as C in C7
  bool may_be_unnamed = false;
  int first_number = 1;
};

std::vector<std::string> written_names(const std::vector<std::string_view>& names,
                                       const NamePolicy& policy, WriteWarnings& warnings);

template <class Index>
std::vector<std::string_view> name_list(const Names<Index>& names, int count) {
  std::vector<std::string_view> list;
  list.reserve(count);
  for (const Index index : IndexRange<Index>(count)) list.push_back(names[index]);
  return list;
}

// The objective's name, and then each row's.
std::vector<std::string_view> objective_and_row_names(const Model& model);

}  // namespace lp_solve
