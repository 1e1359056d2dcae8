// Reading and writing models and parameters, in the dialect of 5.5.
#include <array>
#include <cstdio>
#include <exception>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "c_api/boundary.h"
#include "formats/input_limits.h"
#include "formats/text/messages.h"
#include "lp_solve/read.h"
#include "lp_solve/write.h"
#include "report/concat.h"

namespace lp_solve {
namespace {

constexpr int verbosity_bits = 7;

std::string rest_of(std::FILE* stream) {
  std::string text;
  std::array<char, 1 << 14> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), stream)) {
    text.append(block.data(), count);
    if (text.size() > max_input_bytes) fail_file("<stream>", {"the input is larger than 4 GiB"});
  }
  if (std::ferror(stream) != 0) fail_file("<stream>", {"cannot read it"});
  return text;
}

Model read_from(std::FILE* stream, const ReadOptions& options) {
  return read_text(rest_of(stream == nullptr ? stdin : stream), options, "<stream>");
}

Model read_from(const char* path, const ReadOptions& options) {
  if (path == nullptr) return read_from(stdin, options);
  if (*path == '\0') throw std::invalid_argument("the file name is empty");
  return read_file(path, options);
}

// With no model yet to name an output stream, messages go to standard error.
void tell_reader(int verbose, int level, std::string_view line) {
  if (level <= verbose) std::fprintf(stderr, "%.*s\n", static_cast<int>(line.size()), line.data());
}

template <class Origin>
lprec* read_classic(Origin origin, Format format, int verbose, int flags = 0,
                    const char* name = nullptr) noexcept try {
  ReadOptions options;
  options.format = format;
  options.dialect = Dialect::version_5_5;
  options.negate_objective_constant = (flags & MPS_NEGOBJCONST) != 0;
  options.ibm_integer_bounds = (flags & MPS_IBM) != 0;
  options.on_warning = [&](std::string_view line) { tell_reader(verbose, NORMAL, line); };
  EditableModel model(read_from(origin, options));
  if (name != nullptr) model.set_name(name);
  auto classic = std::make_unique<ClassicModel>(std::move(model));
  classic->parameters.verbose = verbose;
  return classic.release();
} catch (const std::exception& error) {
  tell_reader(verbose, CRITICAL, error.what());
  return nullptr;
}

std::string classic_text(ClassicModel& classic, OutputFormat format) {
  WriteOptions options;
  options.format = format;
  options.dialect = Dialect::version_5_5;
  options.on_warning = [&](std::string_view line) { classic.log(DETAILED, std::string(line)); };
  return write_text(classic.as_shown(), options);
}

// A destination is a path or a stream.
template <class Destination>
MYBOOL write_classic(lprec* lp, Destination* destination, OutputFormat format,
                     const char* function = __builtin_FUNCTION()) {
  const auto write = [&](ClassicModel& classic) {
    const std::string text = classic_text(classic, format);
    if (destination == nullptr) return classic.print(text);
    if constexpr (std::is_same_v<Destination, std::FILE>) {
      return std::fwrite(text.data(), 1, text.size(), destination) == text.size() &&
             std::fflush(destination) == 0;
    } else {
      std::fflush(stdout);  // the path may be /dev/stdout
      replace_file(destination, text);
      return true;
    }
  };
  return holds(lp, write, function);
}

MYBOOL write_by_lines(lprec* lp, OutputFormat format, void* userhandle,
                      write_modeldata_func* write) {
  return succeeds(lp, [&](ClassicModel& classic) {
    required(write);
    std::istringstream text(classic_text(classic, format));
    for (std::string line; std::getline(text, line);) write(userhandle, (line += '\n').data());
  });
}

std::string section_named_in(const char* options) {
  std::istringstream words(options == nullptr ? "" : options);
  for (std::string word; words >> word;) {
    if ((word == "-h" || word == "-H") && words >> word) return word;
  }
  return "Default";
}

bool is_built_in_xli(const char* name) {
  const std::string_view given = name == nullptr ? "" : name;
  return given.ends_with("xli_CPLEX") || given.ends_with("xli_CPLEX.so");
}

}  // namespace

extern "C" {

lprec* read_lp(FILE* stream, int verbose, const char* name) {
  return read_classic(stream, Format::lp, verbose, 0, name);
}

lprec* read_LP(const char* path, int verbose, const char* name) {
  return read_classic(path, Format::lp, verbose, 0, name);
}

lprec* read_mps(FILE* stream, int options) {
  return read_classic(stream, Format::mps, options & verbosity_bits, options);
}

lprec* read_MPS(const char* path, int options) {
  return read_classic(path, Format::mps, options & verbosity_bits, options);
}

lprec* read_freemps(FILE* stream, int options) { return read_mps(stream, options); }
lprec* read_freeMPS(const char* path, int options) { return read_MPS(path, options); }

MYBOOL write_lp(lprec* lp, const char* path) { return write_classic(lp, path, OutputFormat::lp); }
MYBOOL write_LP(lprec* lp, FILE* stream) { return write_classic(lp, stream, OutputFormat::lp); }

MYBOOL write_mps(lprec* lp, const char* path) {
  return write_classic(lp, path, OutputFormat::fixed_mps);
}

MYBOOL write_MPS(lprec* lp, FILE* stream) {
  return write_classic(lp, stream, OutputFormat::fixed_mps);
}

MYBOOL write_freemps(lprec* lp, const char* path) {
  return write_classic(lp, path, OutputFormat::free_mps);
}

MYBOOL write_freeMPS(lprec* lp, FILE* stream) {
  return write_classic(lp, stream, OutputFormat::free_mps);
}

MYBOOL write_lpex(lprec* lp, void* userhandle, write_modeldata_func* write) {
  return write_by_lines(lp, OutputFormat::lp, userhandle, write);
}

MYBOOL MPS_writefileex(lprec* lp, int format, void* userhandle, write_modeldata_func* write) {
  const bool is_free = (format & MPSFREE) != 0;
  return write_by_lines(lp, is_free ? OutputFormat::free_mps : OutputFormat::fixed_mps, userhandle,
                        write);
}

MYBOOL read_params(lprec* lp, const char* path, const char* options) {
  return succeeds(lp, [&](ClassicModel& classic) {
    const auto lines = read_parameter_file(required(path), section_named_in(options));
    classic.set_parameters(with_lines(classic.parameters, lines));
  });
}

MYBOOL write_params(lprec* lp, const char* path, const char* options) {
  return succeeds(lp, [&](ClassicModel& classic) {
    write_parameter_file(parameter_lines(classic.parameters), required(path),
                         section_named_in(options));
  });
}

MYBOOL print_debugdump(lprec* lp, const char* path) {
  return succeeds(lp, [&](ClassicModel& classic) {
    std::string text = classic_text(classic, OutputFormat::lp) + "\n";
    for (const Parameter& line : parameter_lines(classic.parameters)) {
      text += concat("// ", line.key, "=", line.value, "\n");
    }
    replace_file(required(path), text);
  });
}

MYBOOL set_XLI(lprec* lp, const char* name) {
  return holds(lp, [&](ClassicModel& classic) {
    classic.has_xli = is_built_in_xli(name);
    if (name != nullptr && !classic.has_xli) {
      throw std::invalid_argument("no plug-in is ever loaded, and only xli_CPLEX is built in");
    }
    return classic.has_xli;
  });
}

MYBOOL has_XLI(lprec* lp) {
  return holds(lp, [](ClassicModel& classic) { return classic.has_xli; });
}

MYBOOL is_nativeXLI(lprec* /*lp*/) { return FALSE; }

lprec* read_XLI(const char* name, const char* path, const char* /*data_path*/,
                const char* /*options*/, int verbose) {
  if (!is_built_in_xli(name)) {
    tell_reader(verbose, CRITICAL, "read_XLI: only xli_CPLEX is built in");
    return nullptr;
  }
  lprec* const lp = read_classic(path, Format::cplex_lp, verbose);
  set_XLI(lp, name);
  return lp;
}

MYBOOL write_XLI(lprec* lp, const char* path, const char* /*options*/, MYBOOL results) {
  return holds(lp, [&](ClassicModel& classic) {
    if (!classic.has_xli) throw std::logic_error("no XLI has been set");
    if (results) throw std::invalid_argument("xli_CPLEX writes no results");
    return write_classic(lp, path, OutputFormat::cplex_lp, "write_XLI");
  });
}

}  // extern "C"
}  // namespace lp_solve
