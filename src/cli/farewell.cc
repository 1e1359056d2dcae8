#include "cli/farewell.h"

#include "cli/exit_status.h"
#include "report/csv.h"
#include "report/json_report.h"
#include "report/outcome.h"
#include "report/progress.h"

namespace lp_solve {
namespace {

Farewell farewell_for(Status status, StopReason reason, const Settings& settings,
                      const Model* model, const Log& log) {
  Output text;
  if (settings.printing.json) {
    JsonReport report(text);
    report.begin_unsolved(words_for(status).keyword);
    report.add_stop_reason(reason);
    if (model != nullptr) report.add_model(*model);
    report.finish(log.warnings());
  } else if (settings.printing.layout == Layout::csv) {
    const CsvReport report(text, status);
  } else if (settings.printing.detail != Detail::nothing) {
    text << words_for(status).headline;
  }
  Result result;
  result.status = status;
  result.stop_reason = reason;
  result.best_bound = -infinity;
  return {text.pending(), log.shows(Verbosity::warnings) ? closing_line(result) + '\n' : "",
          exit_status(status, settings.dialect())};
}

}  // namespace

ImmediateStop stop_immediately(const Settings& settings, const Model* model, const Log& log,
                               double seconds) {
  return {farewell_for(Status::interrupted, StopReason::interrupt, settings, model, log),
          farewell_for(Status::timed_out, StopReason::time_limit, settings, model, log), seconds};
}

}  // namespace lp_solve
