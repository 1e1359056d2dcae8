#include "formats/text/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include "formats/text/gzip_size.h"
#include "formats/text/messages.h"

namespace lp_solve {
namespace {

constexpr std::size_t unpacking_step = std::size_t{1} << 18;

// Once the text passes this share of the limit, its full size is measured before more is kept.
// A smaller share wastes less memory on a bomb, but walks more honest files twice.
constexpr std::size_t measuring_divisor = 64;

// A member opens with three fixed bytes. A start of them, or two of the three, is a member that was
// cut or damaged rather than other data.
bool opens_member(std::string_view bytes) {
  constexpr std::string_view signature = "\x1F\x8B\x08";
  const std::size_t compared = std::min(bytes.size(), signature.size());
  std::size_t matches = 0;
  for (std::size_t k = 0; k < compared; ++k) matches += bytes[k] == signature[k] ? 1 : 0;
  return matches >= 2 || (matches == 1 && compared == 1);
}

class Inflater {
 public:
  Inflater(std::string_view packed, std::string_view source_name)
      : unread_(packed), source_name_(source_name) {
    constexpr int expect_gzip_header = 16;
    if (inflateInit2(&stream_, MAX_WBITS + expect_gzip_header) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  bool finished() const { return finished_; }
  std::string_view unread() const { return unread_; }

  // Unpacks some more into the room at the end of `text`, and returns how many bytes.
  std::size_t step(ByteBuffer& text) {
    const std::size_t offered = std::min(unread_.size(), unpacking_step);
    stream_.next_in = reinterpret_cast<const Bytef*>(unread_.data());
    stream_.avail_in = static_cast<uInt>(offered);
    stream_.next_out = reinterpret_cast<Bytef*>(text.room(unpacking_step).data());
    stream_.avail_out = unpacking_step;
    const int status = inflate(&stream_, Z_NO_FLUSH);
    unread_.remove_prefix(offered - stream_.avail_in);
    if (status == Z_STREAM_END) {
      finished_ = !opens_member(unread_);
      inflateReset(&stream_);
    } else if (status == Z_MEM_ERROR) {
      throw std::bad_alloc();
    } else if (status != Z_OK) {
      fail_file(source_name_,
                {"the gzip data is ", status == Z_BUF_ERROR ? "cut short" : "damaged"});
    }
    return unpacking_step - stream_.avail_out;
  }

 private:
  z_stream stream_{};
  std::string_view unread_;
  std::string_view source_name_;
  bool finished_ = false;
};

}  // namespace

ByteBuffer gunzip(std::string_view packed, std::string_view source_name,
                  const WarningHandler& on_warning, std::size_t limit) {
  constexpr std::size_t best_deflate_ratio = 1032;
  bool known_to_fit = packed.size() < limit / best_deflate_ratio;
  Inflater inflater(packed, source_name);
  ByteBuffer text;
  while (!inflater.finished()) {
    text.commit(inflater.step(text));
    if (!known_to_fit && text.size() > limit / measuring_divisor) {
      if (gzip_unpacked_size(packed, limit) > limit) {
        fail_file(source_name, {"the input exceeds the limit of 4 GiB when unpacked"});
      }
      known_to_fit = true;
    }
  }
  // Tapes and block devices pad a file with zeros.
  if (on_warning && inflater.unread().find_first_not_of('\0') != std::string_view::npos) {
    on_warning(compose_message(source_name, "warning",
                               {"the last ", std::to_string(inflater.unread().size()),
                                " bytes are not gzip data, and are ignored"}));
  }
  return text;
}

}  // namespace lp_solve
