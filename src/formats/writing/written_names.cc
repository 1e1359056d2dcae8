#include "formats/writing/written_names.h"

#include <algorithm>

#include "formats/input_limits.h"
#include "formats/name_table.h"

namespace lp_solve {
namespace {

class Namer {
 public:
  Namer(const NamePolicy& policy, std::size_t count, WriteWarnings& warnings)
      : policy_(policy), warnings_(warnings), spare_number_(count) {}

  bool claim(std::string_view name) { return is_allowed(name) && taken_.insert(name).second; }

  // Stays as close to the old name as the rule allows.
  std::string replacement(std::string_view old_name, std::size_t position) {
    const std::string prefix(policy_.prefix);
    if (!old_name.empty()) {
      std::string mended(old_name);
      std::replace_if(
          mended.begin(), mended.end(),
          [this](char c) { return !policy_.rule.allows_character(c); }, '_');
      if (claim(mended)) return mended;
      mended.insert(0, prefix + '_');
      if (claim(mended)) return mended;
    }
    std::string name = prefix + std::to_string(position + policy_.first_number);
    while (!claim(name)) {
      if (!is_allowed(name)) warnings_.fail({"the model has more names than this format can hold"});
      name = prefix + std::to_string(++spare_number_);
    }
    return name;
  }

 private:
  bool is_allowed(std::string_view name) const {
    return !name.empty() && name.size() <= max_name_bytes && has_allowed_characters(name) &&
           policy_.rule.allows_whole(name);
  }

  bool has_allowed_characters(std::string_view name) const {
    const auto is_word = [this](std::string_view part) {
      return !part.empty() && std::ranges::all_of(part, policy_.rule.allows_character);
    };
    const std::size_t bracket = name.find('<');
    if (!policy_.rule.allows_subscript || bracket == std::string_view::npos) return is_word(name);
    return name.ends_with('>') && is_word(name.substr(0, bracket)) &&
           is_word(name.substr(bracket + 1, name.size() - bracket - 2));
  }

  const NamePolicy& policy_;
  WriteWarnings& warnings_;
  NameTable<int> taken_;
  std::size_t spare_number_;
};

}  // namespace

std::vector<std::string> written_names(const std::vector<std::string_view>& names,
                                       const NamePolicy& policy, WriteWarnings& warnings) {
  Namer namer(policy, names.size(), warnings);
  std::vector<std::string> written(names.size());
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (namer.claim(names[k])) written[k] = names[k];
  }
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (!written[k].empty() || (names[k].empty() && policy.may_be_unnamed)) continue;
    written[k] = namer.replacement(names[k], k);
    if (!names[k].empty()) warnings.note_replaced_name(names[k], written[k]);
  }
  return written;
}

std::vector<std::string_view> objective_and_row_names(const Model& model) {
  std::vector<std::string_view> names = name_list(model.row_names, model.row_count());
  names.insert(names.begin(), model.objective_name);
  return names;
}

}  // namespace lp_solve
