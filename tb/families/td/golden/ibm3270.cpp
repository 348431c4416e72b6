// The IBM 3270 look-alike bisync procedure, specific and general.
#include <string>
#include <utility>
#include <vector>

#include "families/td/golden/procedures.hpp"
#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

using namespace ascii;
using Kind = Event::Kind;

// What follows DLE, in the line's code: the EBCDIC forms are not translations of the ASCII ones.
struct Replies {
  char ack0, ack1, wack, rvi;
};
constexpr Replies kAsciiReplies{'0', '1', ';', '<'};
constexpr Replies kEbcdicReplies{0x70, 0x61, 0x6B, 0x7C};

constexpr char kEveryDevice = '"';
constexpr size_t kSequenceLength = 5;

const Replies& replies(const LineStation& station) {
  return station.line().ebcdic ? kEbcdicReplies : kAsciiReplies;
}

// IBM's table of EBCDIC addresses has three that code page 037 gives to no ASCII character.
char address_on_line(char address, bool selects, const LineBehaviour& line) {
  if (line.ebcdic && address == '[') return '\x4A';
  if (line.ebcdic && address == '^') return '\x5F';
  if (line.ebcdic && address == '|' && selects) return '\x6A';
  return in_line_code({&address, 1}, line)[0];
}

// Only an address that has its usual code may also come in a second one.
bool names(const Character& character, char address, bool selects, const LineBehaviour& line) {
  const char code = address_on_line(address, selects, line);
  const bool usual = code == in_line_code({&address, 1}, line)[0] && address != SUB;
  return usual ? character.code == address : character.on_line == code;
}

class Ibm3270 : public CopyableProcedure<Ibm3270> {
 public:
  void hear(const Event& event, LineStation& station) override {
    if (const std::optional<bool> good = delivery_.follow(event, station)) {
      if (*good) more_blocks_ = event.character.is(ETB);
      answer_block(*good, station);
    }
    if (event.kind == Kind::Outside) {
      if (!event.character.is(NUL)) control(event.character, station);
      return;
    }
    after_dle_ = false;
    if (event.kind == Kind::Transparent || role_ == Role::Listening) role_ = Role::Idle;
    if (role_ != Role::Waiting && role_ != Role::Selected) return;
    if (event.kind == Kind::Start) start_block(event, station);
    if (event.kind == Kind::Abandon && event.character.is(ENQ)) answer_block(false, station);
  }

  void operate(Operation operation, LineStation& /*station*/) override {
    if (leaves_transmit(operation) && role_ == Role::Waiting) role_ = Role::Idle;
  }

 private:
  enum class Role { Idle, Listening, Waiting, Busy, Selected };

  void control(const Character& character, LineStation& station) {
    if (character.is(EOT)) {
      if (role_ == Role::Waiting && wacked_) station.message_acknowledged();
      *this = {};
      role_ = Role::Listening;
    } else if (role_ == Role::Listening) {
      sequence_.push_back(character);
      if (character.damaged || sequence_.size() == kSequenceLength) role_ = Role::Idle;
      if (!character.damaged) match_sequence(station);
    } else if (role_ == Role::Waiting) {
      if (!station.sending_block()) hear_answer(character, station);
    } else if (character.is(ENQ)) {
      if (role_ == Role::Selected) repeat_answer(station);
      if (role_ == Role::Busy) answer_select(station);
    }
  }

  void match_sequence(LineStation& station) {
    const LineBehaviour& line = station.line();
    const auto twice = [&](size_t at, char address, bool selects) {
      return names(sequence_[at], address, selects, line) &&
             names(sequence_[at + 1], address, selects, line);
    };
    if (sequence_.size() < kSequenceLength || !sequence_.back().is(ENQ)) return;
    if (!twice(2, line.device_address, false) && !twice(2, kEveryDevice, false)) return;
    if (twice(0, line.poll_address, false)) return answer_poll(station);
    if (twice(0, line.select_address, true)) answer_select(station);
  }

  void answer_poll(LineStation& station) {
    if (station.mode() != Mode::Transmit) return station.send(EOT);
    const LineBehaviour& line = station.line();
    station.send_block(std::string{STX, address_on_line(line.poll_address, false, line),
                                   address_on_line(line.device_address, false, line)} +
                       in_line_code(line.aid + station.message(), line));
    role_ = Role::Waiting;
    wacked_ = false;
  }

  void hear_answer(const Character& character, LineStation& station) {
    if (!std::exchange(after_dle_, false)) {
      after_dle_ = character.is(DLE);
      if (character.is(NAK)) answer_poll(station);
      return;
    }
    const char reply =
        character.damaged ? NUL : in_line_code({&character.code, 1}, station.line())[0];
    if (reply == replies(station).ack1 || reply == replies(station).rvi) {
      station.message_acknowledged();
      station.send(EOT);
      role_ = Role::Idle;
    } else {
      wacked_ |= reply == replies(station).wack;
      station.send(ENQ);
    }
  }

  void answer_select(LineStation& station) {
    const bool everyone = sequence_[2].code == kEveryDevice;
    if (everyone ? station.accept_broadcast() : station.accept_call()) {
      role_ = Role::Selected;
      answer_block(true, station);
    } else {
      role_ = Role::Busy;
      station.send_after_dle(replies(station).wack);
    }
  }

  void start_block(const Event& start, LineStation& station) {
    if (role_ == Role::Waiting) {
      station.message_acknowledged();
      role_ = Role::Selected;
    }
    if (more_blocks_ && station.mode() == Mode::Local) {
      station.enter_receive();
    }
    last_positive_ = false;
    delivery_.start(start, station.accept_call(), station);
  }

  void answer_block(bool positive, LineStation& station) {
    last_positive_ = positive;
    if (positive) ++acknowledgements_;
    repeat_answer(station);
  }

  void repeat_answer(LineStation& station) const {
    if (!last_positive_) return station.send(NAK);
    station.send_after_dle(acknowledgements_ % 2 == 1 ? replies(station).ack0
                                                      : replies(station).ack1);
  }

  Role role_ = Role::Idle;
  std::vector<Character> sequence_;  // since EOT, without NULs
  bool after_dle_ = false;
  bool wacked_ = false;
  bool more_blocks_ = false;
  bool last_positive_ = false;
  int acknowledgements_ = 0;  // sent since EOT; the first is ACK0
  Delivery delivery_;
};

}  // namespace

std::unique_ptr<Procedure> make_ibm3270() { return std::make_unique<Ibm3270>(); }

}  // namespace blockterm::golden
