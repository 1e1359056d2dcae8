// Lets a test state in one line what a text reads as.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/read.h"

namespace lp_solve {

// Such as "max 3 x, 2 y, 10; cap: 1 x, 1 y in [-inf, 4]; x in [0, 5]; int x; sos2 s@1: x 1, y 2".
std::string summary_of(const Model& model);

struct Reading {
  Model model;
  std::string summary;
  std::string error;
  std::vector<std::string> warnings;
};

// The source is called "m" in messages.
Reading try_reading(std::string_view text, ReadOptions options = {});

// The summary of a text that has no fault; otherwise its error or first warning.
std::string clean_summary(std::string_view text, const ReadOptions& options = {});

testing::AssertionResult contains(std::string_view text, std::string_view part);

// `message` is part of the error, or of the only warning.
testing::AssertionResult fails_with(std::string_view text, std::string_view message,
                                    const ReadOptions& options = {});
testing::AssertionResult warns_with(std::string_view text, std::string_view message,
                                    std::string_view summary, const ReadOptions& options = {});

std::string repeated(std::string_view piece, int count);

inline ReadOptions in_dialect(Dialect dialect) {
  ReadOptions options;
  options.dialect = dialect;
  return options;
}

inline ReadOptions in_format(Format format) {
  ReadOptions options;
  options.format = format;
  return options;
}

}  // namespace lp_solve
