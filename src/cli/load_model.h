// The model that the settings name, with their edits made.
#pragma once

#include <string>

#include "cli/settings.h"
#include "lp_solve/model.h"
#include "report/labels.h"
#include "report/log.h"

namespace lp_solve {

struct LoadedModel {
  Model model;
  ColumnOrder column_order = ColumnOrder::as_read;
  Format format = Format::lp;
  std::string text;  // kept only for --explain and --check, which quote it
};

// Throws ReadError. A signal or the time limit ends the process meanwhile, with its usual output.
LoadedModel load_model(const Settings& settings, Log& log);

}  // namespace lp_solve
