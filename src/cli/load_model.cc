#include "cli/load_model.h"

#include <unistd.h>

#include "cli/farewell.h"
#include "formats/display_name.h"
#include "formats/text/source.h"

namespace lp_solve {
namespace {

// In the files that 5.5 writes, a row that has lost its name still has a label.
Names<Row> numbered_labels(const Model& model) {
  Names<Row> labels;
  for (const Row row : model.rows()) {
    const bool is_named = !model.row_names[row].empty();
    labels.push_back(is_named ? unnamed_row_name(row + 1, Dialect::version_5_5) : "");
  }
  return labels;
}

void edit(Model& model, const ModelEdits& edits, Dialect dialect) {
  model.sense = edits.sense.value_or(model.sense);
  if (edits.relax) {
    model.is_integer.assign(model.col_count(), false);
    model.is_semicontinuous.assign(model.col_count(), false);
    for (const Indicator& indicator : model.indicators) model.is_integer[indicator.col] = true;
  }
  if (edits.drop_row_names) {
    model.row_names = dialect == Dialect::version_5_5 ? numbered_labels(model) : Names<Row>();
    model.objective_name.clear();
    for (RankedObjective& objective : model.later_objectives) objective.name.clear();
    model.labelled_bounds.clear();
  }
  if (edits.drop_col_names) model.col_names = {};
}

}  // namespace

LoadedModel load_model(const Settings& settings, Log& log) {
  LoadedModel loaded;
  if (settings.given_model != nullptr) {
    edit(loaded.model = *settings.given_model, settings.edits, settings.dialect());
    return loaded;
  }
  if (settings.files.model.empty() && isatty(STDIN_FILENO) != 0) {
    log.write("lp_solve: waiting for a model; end it with Ctrl-D, or see lp_solve -h");
  }
  ReadOptions reading = settings.reading;
  reading.on_format = [&](Format format) {
    loaded.format = format;
    const bool is_hashed = reading.dialect == Dialect::version_4_0 && format == Format::lp;
    if (is_hashed && !settings.edits.drop_col_names) loaded.column_order = ColumnOrder::by_hash;
  };
  reading.on_warning = log.warning_handler();

  const ImmediateStop stop = stop_immediately(settings, nullptr, log, settings.solver.time_limit);
  if (settings.printing.explanation || !settings.files.checked.empty()) {
    const Source source = Source::from_file(settings.files.model, reading.on_warning);
    loaded.text = source.text();
    loaded.model = read_text(loaded.text, reading, source.name());
  } else {
    loaded.model = read_file(settings.files.model, reading);
  }
  edit(loaded.model, settings.edits, settings.dialect());
  return loaded;
}

}  // namespace lp_solve
