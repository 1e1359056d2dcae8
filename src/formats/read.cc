#include "lp_solve/read.h"

#include "formats/cplex/cplex_builder.h"
#include "formats/detection.h"
#include "formats/lp/lp_builder.h"
#include "formats/mps/mps_reader.h"
#include "formats/text/diagnostics.h"
#include "formats/text/source.h"

namespace lp_solve {
namespace {

Model read_as(Format format, std::string_view text, const ReadOptions& options,
              Diagnostics& diagnostics) {
  if (format == Format::mps) return read_mps(text, options, diagnostics);
  if (format == Format::cplex_lp) return read_cplex_lp(text, diagnostics);
  return read_lp(text, options, diagnostics);
}

Model read_source(const Source& source, const ReadOptions& options) {
  Diagnostics diagnostics(source);
  const std::string_view text = source.text();
  if (text.find_first_not_of(" \t\n") == std::string_view::npos) {
    diagnostics.fail({"the input is empty"});
  }
  const Format format = options.format == Format::detect ? detect_format(text) : options.format;
  if (options.on_format) options.on_format(format);
  Model model = read_as(format, text, options, diagnostics);
  diagnostics.deliver(options.on_warning);
  return model;
}

}  // namespace

Model read_file(const std::string& path, const ReadOptions& options) {
  return read_source(Source::from_file(path), options);
}

Model read_text(std::string_view text, const ReadOptions& options, std::string_view source_name) {
  return read_source(Source(source_name, ByteBuffer(text)), options);
}

}  // namespace lp_solve
