#include "formats/text/gzip_size.h"

#include <algorithm>
#include <array>
#include <vector>

namespace lp_solve {
namespace {

constexpr int longest_code = 15;
constexpr int end_of_block = 256;
constexpr int longest_match_symbol = 285;

// Past the end, and after `give_up`, it gives zeros.
class BitReader {
 public:
  explicit BitReader(std::string_view bytes) : bytes_(bytes) {}

  bool ended() const { return position_ / 8 >= bytes_.size(); }
  void give_up() { position_ = 8 * bytes_.size(); }
  void skip_bytes(std::size_t count) { position_ = (position_ + 7) / 8 * 8 + 8 * count; }

  int bit() {
    if (ended()) return 0;
    const auto byte = static_cast<unsigned char>(bytes_[position_ / 8]);
    return (byte >> (position_++ % 8)) & 1;
  }
  int bits(int count) {
    int value = 0;
    for (int k = 0; k < count; ++k) value |= bit() << k;
    return value;
  }

 private:
  std::string_view bytes_;
  std::size_t position_ = 0;
};

// Codes of one length are consecutive numbers, in the order of their symbols.
class HuffmanCode {
 public:
  explicit HuffmanCode(const std::vector<int>& lengths) {
    for (int symbol = 0; symbol < static_cast<int>(lengths.size()); ++symbol) {
      if (lengths[symbol] > 0) symbols_by_length_[lengths[symbol] - 1].push_back(symbol);
    }
  }

  int decode(BitReader& input) const {
    std::size_t rank = 0;
    for (const std::vector<int>& symbols : symbols_by_length_) {
      rank = 2 * rank + input.bit();
      if (rank < symbols.size()) return symbols[rank];
      rank -= symbols.size();
    }
    input.give_up();
    return 0;
  }

 private:
  std::array<std::vector<int>, longest_code> symbols_by_length_;
};

struct BlockCodes {
  HuffmanCode literals_and_lengths;
  HuffmanCode distances;
};

BlockCodes fixed_block_codes() {
  std::vector<int> lengths(288, 8);
  std::fill(lengths.begin() + 144, lengths.begin() + 256, 9);
  std::fill(lengths.begin() + 256, lengths.begin() + 280, 7);
  return {HuffmanCode(lengths), HuffmanCode(std::vector<int>(30, 5))};
}

BlockCodes read_block_codes(BitReader& input) {
  constexpr std::array order{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  const int literal_count = 257 + input.bits(5);
  const std::size_t total_count = literal_count + 1 + input.bits(5);
  std::vector<int> header_lengths(order.size());
  const int header_count = 4 + input.bits(4);
  for (int k = 0; k < header_count; ++k) header_lengths[order[k]] = input.bits(3);

  const HuffmanCode header_code(header_lengths);
  std::vector<int> lengths;
  while (lengths.size() < total_count) {
    const int symbol = header_code.decode(input);
    const int previous = lengths.empty() ? 0 : lengths.back();
    if (symbol <= longest_code) lengths.push_back(symbol);
    if (symbol == 16) lengths.resize(lengths.size() + 3 + input.bits(2), previous);
    if (symbol == 17) lengths.resize(lengths.size() + 3 + input.bits(3));
    if (symbol == 18) lengths.resize(lengths.size() + 11 + input.bits(7));
  }
  const auto split = lengths.begin() + literal_count;
  return {HuffmanCode({lengths.begin(), split}), HuffmanCode({split, lengths.end()})};
}

int read_match_length(int symbol, BitReader& input) {
  if (symbol >= longest_match_symbol) return 258;
  const int rank = symbol - end_of_block - 1;
  if (rank < 8) return 3 + rank;
  const int extra_bits = rank / 4 - 1;
  return 3 + ((4 + rank % 4) << extra_bits) + input.bits(extra_bits);
}

std::size_t coded_block_size(const BlockCodes& codes, BitReader& input) {
  std::size_t size = 0;
  while (!input.ended()) {
    const int symbol = codes.literals_and_lengths.decode(input);
    if (symbol == end_of_block) break;
    if (symbol < end_of_block) {
      ++size;
    } else {
      size += read_match_length(symbol, input);
      input.bits(std::max(codes.distances.decode(input) / 2 - 1, 0));
    }
  }
  return size;
}

std::size_t stored_block_size(BitReader& input) {
  input.skip_bytes(0);
  const std::size_t size = input.bits(16);
  input.skip_bytes(2 + size);
  return size;
}

// False if no member starts here.
bool skip_member_header(BitReader& input) {
  if (input.bits(24) != 0x088B1F) return false;
  const int flags = input.bits(8);
  input.skip_bytes(6);
  if ((flags & 4) != 0) input.skip_bytes(input.bits(16));
  for (const int name_or_comment : {8, 16}) {
    while ((flags & name_or_comment) != 0 && input.bits(8) != 0) continue;
  }
  if ((flags & 2) != 0) input.skip_bytes(2);
  return true;
}

}  // namespace

std::size_t gzip_unpacked_size(std::string_view packed, std::size_t limit) {
  constexpr std::size_t trailer_bytes = 8;
  const BlockCodes fixed_codes = fixed_block_codes();
  BitReader input(packed);
  std::size_t size = 0;
  while (size <= limit && skip_member_header(input)) {
    for (bool is_last = false; !is_last && !input.ended() && size <= limit;) {
      is_last = input.bit() == 1;
      const int type = input.bits(2);
      if (type == 0) size += stored_block_size(input);
      if (type == 1) size += coded_block_size(fixed_codes, input);
      if (type == 2) size += coded_block_size(read_block_codes(input), input);
      if (type == 3) input.give_up();
    }
    input.skip_bytes(trailer_bytes);
  }
  return size;
}

}  // namespace lp_solve
