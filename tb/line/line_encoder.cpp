#include "line/line_encoder.hpp"

#include "support/ascii.hpp"

namespace blockterm {

Burst LineEncoder::encode(const Text& text) {
  Burst burst;
  for (const Piece& piece : text) {
    const size_t first = burst.size();
    if (piece.is_check()) {
      append_check(burst, piece.kind == Piece::Kind::BadBcc);
    } else {
      append_characters(burst, piece);
    }
    if (first < burst.size()) spoil(burst[first], piece);
  }
  return burst;
}

// A wrong check is never EOT, which after a pause would not be taken as a check at all.
void LineEncoder::append_check(Burst& burst, bool wrong) {
  std::string bytes = blocks_.check();
  if (wrong) {
    const int flipped = (bytes[0] ^ 1) == rules_.in_line_code(ascii::EOT) ? 2 : 1;
    bytes[0] = static_cast<char>(bytes[0] ^ flipped);
  }
  for (const char byte : bytes) burst.push_back({byte});
  blocks_.take_check();
}

void LineEncoder::append_characters(Burst& burst, const Piece& piece) {
  const char code = rules_.code_of(piece);
  for (std::uint32_t i = 0; i < piece.count; ++i) {
    blocks_.take(code, /*after_pause=*/burst.empty());
    burst.push_back({code});
  }
}

void LineEncoder::spoil(LineChar& character, const Piece& piece) const {
  if (!rules_.ebcdic) {
    character.bad_parity = piece.bad_parity;
    character.bad_stop = piece.bad_stop;
  } else if (piece.bad_parity || piece.bad_stop) {
    character.code ^= '\x80';  // the bit that would be the parity is data here
  }
}

std::string codes_of(const Burst& burst) {
  std::string codes;
  for (const LineChar& character : burst) codes += character.code;
  return codes;
}

}  // namespace blockterm
