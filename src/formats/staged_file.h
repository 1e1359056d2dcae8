// A long text on its way to a path. It gathers in a file with no name, so nothing is left behind
// however the process ends, and reaches the path whole or not at all, as by replace_file(). Every
// function throws WriteError if it fails.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/text/descriptor.h"
#include "lp_solve/exact.h"

namespace lp_solve {

class StagedFile final : public CertificateSink {
 public:
  // This fails at once if the path cannot be written.
  explicit StagedFile(std::string path);

  void append(std::string_view text) override;
  void overwrite(std::int64_t offset, std::string_view text) override;

  void put_in_place();

 private:
  void write_at(std::int64_t offset, std::string_view text);
  void flush();

  std::string path_;
  Descriptor file_;
  std::int64_t flushed_ = 0;  // bytes
  std::string pending_;
};

}  // namespace lp_solve
