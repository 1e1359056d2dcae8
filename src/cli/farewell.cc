#include "cli/farewell.h"

#include "cli/exit_status.h"
#include "report/json_report.h"
#include "report/outcome.h"

namespace lp_solve {
namespace {

Farewell farewell_for(Status status, const Settings& settings, const Model* model, const Log& log) {
  Output text;
  if (settings.printing.json) {
    JsonReport report(text);
    report.begin_unsolved(words_for(status).keyword);
    if (model != nullptr) report.add_model(*model);
    report.finish(log.warnings());
  } else if (settings.printing.detail != Detail::nothing) {
    text << words_for(status).headline;
  }
  return {text.pending(), exit_status(status, settings.dialect())};
}

}  // namespace

ImmediateStop stop_immediately(const Settings& settings, const Model* model, const Log& log,
                               double seconds) {
  return {farewell_for(Status::interrupted, settings, model, log),
          farewell_for(Status::timed_out, settings, model, log), seconds};
}

}  // namespace lp_solve
