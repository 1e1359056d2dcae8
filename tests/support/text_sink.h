// Keeps a certificate in memory.
#pragma once

#include <string>

#include "lp_solve/exact.h"

namespace lp_solve {

class TextSink : public CertificateSink {
 public:
  void append(std::string_view text) override { text_ += text; }
  void overwrite(std::int64_t offset, std::string_view text) override {
    text_.replace(offset, text.size(), text);
  }

  const std::string& text() const { return text_; }

 private:
  std::string text_;
};

}  // namespace lp_solve
