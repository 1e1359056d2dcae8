// One writer a format. Each keeps the order of rows and columns, except that the columns of an LP
// file in 5.5's dialect read back in the order of their first nonzero term.
#pragma once

#include <string>
#include <string_view>

#include "formats/text/messages.h"
#include "lp_solve/write.h"

namespace lp_solve {

constexpr std::size_t fixed_name_width = 8;
constexpr std::size_t fixed_number_width = 12;

// Says what a format could not hold.
class WriteWarnings {
 public:
  WriteWarnings(std::string_view destination, const WarningHandler& on_warning)
      : destination_(destination), on_warning_(on_warning) {}

  void warn(std::string_view kind, Cause cause) {
    if (on_warning_ && tally_.admit(kind))
      on_warning_(compose_message(destination_, "warning", cause));
  }
  void note_replaced_name(std::string_view name, std::string_view replacement) {
    warn("replaced names", {"this format cannot hold the name '", name, "', which is written as '",
                            replacement, "'"});
  }
  void report_rest() const { tally_.report_rest(destination_, on_warning_); }
  [[noreturn]] void fail(Cause cause) const {
    throw WriteError(compose_message(destination_, "error", cause));
  }

 private:
  std::string_view destination_;
  const WarningHandler& on_warning_;
  WarningTally tally_;
};

std::string lp_text(const Model& model, const WriteOptions& options, WriteWarnings& warnings);
std::string mps_text(const Model& model, const WriteOptions& options, WriteWarnings& warnings);
std::string cplex_lp_text(const Model& model, const WriteOptions& options, WriteWarnings& warnings);

}  // namespace lp_solve
