#include "formats/text/archives.h"

#include <algorithm>

namespace lp_solve {

const OtherArchive* other_archive_of(std::string_view bytes) {
  using namespace std::string_view_literals;
  static constexpr OtherArchive archives[] = {
      {"bzip2", "bzip2 -dc", "BZh?1AY&SY"},
      {"bzip2", "bzip2 -dc", "BZh?\x17rE8P\x90"},  // with nothing in it
      {"xz", "xz -dc", "\xFD\x37zXZ"},
      {"lzma", "xz -dc", "]\0\0"sv},
      {"zstd", "zstd -dc", "\x28\xB5\x2F\xFD"},
      {"zstd", "zstd -dc", "?*M\x18"},  // a skippable frame, with which pzstd opens
      {"lz4", "lz4 -dc", "\x04\"M\x18"},
      {"compress (.Z)", "gzip -dc", "\x1F\x9D"},
      {"zip", "unzip -p", "PK\3\4"},
      {"7z", "7z e -so", "7z\xBC\xAF\x27\x1C"},
  };
  const auto fits = [](char wanted, char byte) { return wanted == '?' || wanted == byte; };
  for (const OtherArchive& archive : archives) {
    if (std::ranges::equal(archive.signature, bytes.substr(0, archive.signature.size()), fits)) {
      return &archive;
    }
  }
  return nullptr;
}

}  // namespace lp_solve
