// What the options do, for those that take more than a line of the table.
#pragma once

#include "cli/option_table.h"

namespace lp_solve {

void choose_dialect(const Use& use);
void choose_completion(const Use& use);
void choose_detail(const Use& use);
void choose_verbosity(const Use& use);

void name_model_file(Settings& settings, const std::string& path);
void read_through_xli(const Use& use);
void write_through_xli(const Use& use);
void choose_xli_writing(const Use& use);
std::string parameter_header(const Argument& argument);

void choose_scaling(const Use& use);
ScalingOptions& scaling_to_modify(const Use& use);
void choose_lp_method(const Use& use);
void choose_pricing(const Use& use);
void choose_refinement(const Use& use);
void choose_branch_rule(const Use& use);
void choose_time_limit(const Use& use);
void choose_work_limit(const Use& use);
void disable_techniques(const Use& use);

// The names that --disable takes.
std::vector<std::string_view> switchable_techniques();

void choose_solutions(const Use& use);
void choose_checked_file(const Use& use);
void choose_exactness(const Use& use);
void choose_certificate(const Use& use);
void choose_verified_file(const Use& use);
[[noreturn]] void refuse(const Use& use);

}  // namespace lp_solve
