// What rank 0 sends the other ranks, so that they need no file, option or environment of their own.
#pragma once

#include <string>
#include <string_view>

#include "lp_solve/model.h"
#include "lp_solve/options.h"

namespace lp_solve {

// Holds all that steers a search, and nothing else: no names, requests or time limit.
struct Job {
  Model model;
  Options options;
};

std::string write_job(const Model& model, const Options& options);
Job read_job(std::string_view bytes);

}  // namespace lp_solve
