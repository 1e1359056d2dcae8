#include "cli/certificates.h"

#include <string_view>

#include "cli/usage_error.h"
#include "report/concat.h"
#include "verify/verify.h"

namespace lp_solve {
namespace {

std::string_view reason_for_no_certificate(const Result& result, const Settings& settings) {
  if (result.status == Status::unbounded) return "VIPR cannot state that a model is unbounded";
  if (result.status == Status::failed) return "no answer was found";
  if (result.status != Status::optimal && result.status != Status::infeasible) {
    return "the run stopped before its proof was complete";
  }
  if (result.status == Status::infeasible && settings.solver.search.objective_limit) {
    return "VIPR cannot state the limit of -b";
  }
  return "a step of this solve cannot be written in VIPR";
}

}  // namespace

void expect_options_to_suit_exactness(const Settings& settings) {
  const Files& files = settings.files;
  const auto refuse_if = [](bool given, std::string_view first, std::string_view second) {
    if (given) throw UsageError(concat(first, " cannot be used with ", second));
  };
  const bool certifies = !files.certificate.empty();
  const bool verifies = !files.verified.empty();
  refuse_if(certifies && verifies, "--certificate", "--verify, which does not solve");
  refuse_if(certifies && !files.checked.empty(), "--certificate", "--check, which does not solve");
  refuse_if(verifies && !files.checked.empty(), "--verify", "--check");
  refuse_if((certifies || verifies) && settings.command == Command::parse_only,
            certifies ? "--certificate" : "--verify", "-parse_only");
  if (!settings.solver.exact) return;

  const Printing& printing = settings.printing;
  const std::string_view exact = certifies ? "--certificate" : "--exact";
  refuse_if(settings.solver.canonical, "--canonical", exact);
  refuse_if(settings.solver.solution_count > 1, printing.picks_last_optimum ? "-n" : "--solutions",
            exact);
  refuse_if(settings.relaxes, "--relax", exact);
  refuse_if(printing.explanation, "--explain", exact);
  const bool prints_sections = !printing.json && printing.layout == Layout::sections;
  refuse_if(prints_sections && printing.detail >= Detail::tableau, "the tableau of -S7", exact);
}

void expect_vipr_to_state(const Model& model, const Settings& settings) {
  const bool certifies = !settings.files.certificate.empty();
  if (!certifies && settings.files.verified.empty()) return;
  const std::string_view part = part_beyond_vipr(model);
  if (part.empty()) return;
  throw UsageError(concat("VIPR cannot state the model's ", part,
                          certifies ? "; --exact solves it with no certificate"
                                    : ", so no proof can be checked against it"));
}

std::string why_no_certificate(const Result& result, const Settings& settings) {
  return concat("no certificate is written to ", in_quotes(settings.files.certificate), ": ",
                reason_for_no_certificate(result, settings));
}

}  // namespace lp_solve
