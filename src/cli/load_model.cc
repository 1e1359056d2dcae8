#include "cli/load_model.h"

#include <unistd.h>

#include "cli/exit_status.h"
#include "cli/signals.h"
#include "formats/text/source.h"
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

void edit(Model& model, const ModelEdits& edits) {
  model.sense = edits.sense.value_or(model.sense);
  if (edits.relax) {
    model.is_integer.assign(model.col_count(), false);
    model.is_semicontinuous.assign(model.col_count(), false);
  }
  if (edits.drop_row_names) {
    model.row_names = {};
    model.objective_name.clear();
  }
  if (edits.drop_col_names) model.col_names = {};
}

}  // namespace

LoadedModel load_model(const Settings& settings, Log& log) {
  if (settings.files.model.empty() && isatty(STDIN_FILENO) != 0) {
    log.write("lp_solve: waiting for a model; end it with Ctrl-D, or see lp_solve -h");
  }
  LoadedModel loaded;
  ReadOptions reading = settings.reading;
  reading.on_format = [&](Format format) {
    loaded.format = format;
    const bool is_hashed = reading.dialect == Dialect::version_4_0 && format == Format::lp;
    if (is_hashed && !settings.edits.drop_col_names) loaded.column_order = ColumnOrder::by_hash;
  };
  reading.on_warning = log.warning_handler();

  const ImmediateStop stop(farewell_for(Status::interrupted, settings),
                           farewell_for(Status::timed_out, settings), settings.solver.time_limit);
  if (settings.printing.explanation) {
    const Source source = Source::from_file(settings.files.model);
    loaded.text = source.text();
    loaded.model = read_text(loaded.text, reading, source.name());
  } else {
    loaded.model = read_file(settings.files.model, reading);
  }
  edit(loaded.model, settings.edits);
  return loaded;
}

}  // namespace lp_solve
