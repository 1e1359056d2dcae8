#include "lp_solve/read.h"

#include <optional>
#include <utility>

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
  if (format == Format::mps) return read_mps(TextWindows(text), options, diagnostics);
  try {
    if (format == Format::cplex_lp) return read_cplex_lp(text, options, diagnostics);
    return read_lp(text, options, diagnostics);
  } catch (const ReadError&) {
    if (const std::optional<std::string_view> declaration = find_mathprog_declaration(text)) {
      diagnostics.fail(declaration->data(),
                       {"this is a MathProg (GMPL) or AMPL model, which cannot be read; convert it "
                        "with 'glpsol --check --wlp model.lp --math FILE'"});
    }
    throw;
  }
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

// Nothing, and no call to a handler, unless the file is MPS that can be read a window at a time.
std::optional<Model> read_in_windows(const InputFile& file, const ReadOptions& options) {
  const std::optional<TextWindows> text = file.windows();
  if (!text) return std::nullopt;
  Diagnostics diagnostics(file.name());
  std::optional<Model> model;
  try {
    const Format format = options.format == Format::detect
                              ? detect_format(text->from_start().next())
                              : options.format;
    if (format != Format::mps) return std::nullopt;
    model = read_mps(text->from_start(), options, diagnostics);
  } catch (const WholeTextNeeded&) {
    return std::nullopt;
  }
  file.skip_to_end();
  if (options.on_format) options.on_format(Format::mps);
  diagnostics.deliver(options.on_warning);
  return model;
}

}  // namespace

Model read_file(const std::string& path, const ReadOptions& options) {
  const InputFile file(path);
  if (std::optional<Model> model = read_in_windows(file, options)) return std::move(*model);
  return read_source(Source(file.name(), file.read_to_end(), options.on_warning), options);
}

Model read_text(std::string_view text, const ReadOptions& options, std::string_view source_name) {
  return read_source(Source(source_name, ByteBuffer(text), options.on_warning), options);
}

}  // namespace lp_solve
