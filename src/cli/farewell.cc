#include "cli/farewell.h"

#include "cli/exit_status.h"
#include "report/json_report.h"
#include "report/outcome.h"

namespace lp_solve {
namespace {

Farewell farewell_for(Status status, const Settings& settings) {
  Output text;
  if (settings.printing.json) {
    JsonReport report(text);
    report.begin_unsolved(words_for(status).keyword);
    report.finish({});
  } else if (settings.printing.detail != Detail::nothing) {
    text << words_for(status).headline;
  }
  return {text.pending(), exit_status(status, settings.dialect())};
}

}  // namespace

ImmediateStop stop_immediately(const Settings& settings, double seconds) {
  return {farewell_for(Status::interrupted, settings), farewell_for(Status::timed_out, settings),
          seconds};
}

}  // namespace lp_solve
