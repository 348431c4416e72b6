#include "line/line_encoder.hpp"

#include "line/line_code.hpp"
#include "support/ascii.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {

using namespace ascii;

LineEncoder::LineEncoder(const Configuration& configuration, Sender sender)
    : ebcdic_(configuration.is("code", "ebcdic")),
      synchronous_(configuration.is("line", "sync")),
      ibm2260_(has_2260_framing(configuration)),
      ibm3270_(configuration.is("procedure", "ibm3270")),
      enq_abandons_(enq_abandons_block(configuration)),
      intermediate_blocks_(ibm3270_ && sender == Sender::Host) {
  if (!capabilities(configuration).control_addresses) return;
  const auto at = [&configuration](int address) {
    return static_cast<char>(configuration.register_at(address) & 0x7F);
  };
  if (ibm2260_ || configuration.is("procedure", "multipoint")) address_ = {at(0x89), at(0x8A)};
  if (sender == Sender::Terminal && ibm2260_) stx_address_ = {at(0x8A)};
  if (sender == Sender::Terminal && ibm3270_) stx_address_ = {at(0x8A), at(0x8B)};
}

char LineEncoder::in_line_code(char ascii) const { return ebcdic_ ? to_ebcdic(ascii) : ascii; }

char LineEncoder::meaning(const Piece& piece) const {
  return ebcdic_ && piece.kind == Piece::Kind::Byte ? from_ebcdic(piece.code) : piece.code;
}

std::string LineEncoder::check() const {
  if (!ebcdic_) return {lrc(summed_)};
  const std::uint16_t crc = crc16(summed_);
  return {static_cast<char>(crc & 0xFF), static_cast<char>(crc >> 8)};
}

Burst LineEncoder::encode(const Text& text) {
  Burst burst;
  for (const Piece& piece : text) {
    const size_t first = burst.size();
    if (piece.is_check()) {
      std::string bytes = check();
      if (piece.kind == Piece::Kind::BadBcc) {
        // Never EOT, which after a pause would not be taken as a check at all.
        bytes[0] = static_cast<char>(bytes[0] ^ ((bytes[0] ^ 1) == in_line_code(EOT) ? 2 : 1));
      }
      for (const char byte : bytes) burst.push_back({byte});
      end_check();
    } else {
      const char byte = piece.kind == Piece::Kind::Byte ? piece.code : in_line_code(piece.code);
      for (std::uint32_t i = 0; i < piece.count; ++i) {
        follow(byte, burst.empty());
        burst.push_back({byte});
      }
    }
    if (first == burst.size()) continue;
    if (!ebcdic_) {
      burst[first].bad_parity = piece.bad_parity;
      burst[first].bad_stop = piece.bad_stop;
    } else if (piece.bad_parity || piece.bad_stop) {
      burst[first].code ^= '\x80';  // the bit that would be the parity is data here
    }
  }
  return burst;
}

// An address in its place is no control character, whatever its code.
bool LineEncoder::takes_address(char ascii) {
  const bool taken = ascii != EOT && address_due_.rfind(ascii, 0) == 0;
  if (taken) {
    address_due_.erase(0, 1);
  } else if (ascii == EOT || (ascii == SOH && (state_ != State::InText || ibm2260_))) {
    address_due_ = address_;
  } else if (ascii != NUL) {
    address_due_ = ascii == STX && state_ == State::Outside ? stx_address_ : "";
  }
  return taken;
}

void LineEncoder::follow(char byte, bool after_pause) {
  constexpr char kEbcdicPad = '\xFF';
  const char ascii = ebcdic_ ? from_ebcdic(byte) : byte;
  if (state_ == State::CheckDue) {
    if (after_pause && ascii == EOT && byte != check()[0]) {
      text_continues_ = false;
      end_check();
      address_due_ = address_;
    } else if (--check_bytes_due_ == 0) {
      end_check();
    }
  } else if (synchronous_ && (ascii == SYN || byte == kEbcdicPad)) {
    return;
  } else if (takes_address(ascii)) {
    summed_ += state_ == State::Outside ? "" : std::string{byte};
  } else if (state_ == State::InText) {
    follow_text(byte, ascii);
  } else if (ascii == EOT || ascii == ENQ) {
    state_ = State::Outside;
  } else if (state_ == State::Heading && ascii != SOH) {
    summed_ += byte;
    if (ascii == STX) state_ = State::InText;
  } else if (ascii == STX || (ascii == SOH && !ibm2260_)) {
    summed_.clear();
    state_ = ascii == STX || ibm3270_ ? State::InText : State::Heading;
  }
}

void LineEncoder::follow_text(char byte, char ascii) {
  if (ascii == EOT || (ascii == ENQ && enq_abandons_) || (ascii == SOH && ibm2260_)) {
    state_ = State::Outside;
    return;
  }
  summed_ += byte;
  text_continues_ = ascii == US && intermediate_blocks_;
  if (ascii == ETX || (ascii == ETB && ibm3270_) || text_continues_) {
    state_ = State::CheckDue;
    check_bytes_due_ = ebcdic_ ? 2 : 1;
  }
}

void LineEncoder::end_check() {
  state_ = text_continues_ ? State::InText : State::Outside;
  text_continues_ = false;
  summed_.clear();
}

std::string codes_of(const Burst& burst) {
  std::string codes;
  for (const LineChar& character : burst) codes += character.code;
  return codes;
}

}  // namespace blockterm
