// The Burroughs multipoint procedure: poll, select, fast select, broadcast, groups and contention.
#include <string>

#include "golden/procedure.hpp"
#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

using namespace ascii;
using Kind = Event::Kind;

constexpr char FSL = 's', BSL = 't', CON = BEL;

class Multipoint : public CopyableProcedure<Multipoint> {
 public:
  void hear(const Event& event, LineStation& station) override {
    if (const std::optional<bool> good = delivery_.follow(event, station); good && answers_) {
      station.send(*good ? ACK : NAK);
    }
    if (event.kind == Kind::Start) start_message(event, station);
    if (event.kind == Kind::Outside || event.kind == Kind::Open) control(event.character, station);
  }

  void operate(Operation operation, LineStation& station) override {
    if (leaves_transmit(operation) && role_ == Role::Polled) role_ = Role::Idle;
    if (operation == Operation::Transmit && role_ == Role::Contending) bid(station);
  }

 private:
  enum class Role { Idle, Listening, Polled, FastSelected, Selected, InGroup, Contending };

  void control(const Character& character, LineStation& station) {
    if (character.is(EOT)) {
      role_ = Role::Listening;
      sequence_.clear();
      since_eot_.clear();
      return;
    }
    if (role_ == Role::Listening) since_eot_ += character.damaged ? DEL : character.code;
    if (character.is(NUL)) return;
    if (role_ == Role::Polled) {
      hear_answer(character, station);
    } else if (role_ == Role::FastSelected) {
      role_ = character.is(SOH) ? Role::Selected : Role::Idle;
    } else if (role_ == Role::InGroup) {
      if (!continues_heading(character)) role_ = Role::Idle;
    } else if (role_ == Role::Listening) {
      role_ = Role::Idle;
      sequence_ += character.code;
      if (!character.damaged && !character.is(STX)) match_sequence(station);
    }
  }

  // Unlike a selection, a broadcast is one message and ends at a character that is out of place.
  bool continues_heading(const Character& character) {
    const int length = heading_length_++;
    if (character.is(SOH)) heading_length_ = 1;
    if (length == 0 || character.is(SOH)) return character.is(SOH);
    return character.is(STX) ? length > 2 : !character.damaged && !character.is(ENQ);
  }

  void match_sequence(LineStation& station) {
    const LineBehaviour& line = station.line();
    const size_t nuls = since_eot_.find_first_not_of(NUL);
    if (nuls >= 2 && nuls == since_eot_.size() - 1 && since_eot_.back() == CON) {
      role_ = Role::Contending;
      if (station.mode() == Mode::Transmit) bid(station);
      return;
    }
    const char function = sequence_.size() < 3 ? NUL : sequence_[2];
    const std::string address = sequence_.substr(0, 2);
    named_ = address == line.address;
    if (function == NUL ||
        (sequence_.size() == 3 && (function == line.poll || function == line.select))) {
      role_ = Role::Listening;
    } else if (function == line.poll) {
      if (sequence_[3] == ENQ && (named_ || address == line.group_poll)) answer_poll(station);
    } else if (function == line.select) {
      if (sequence_[3] == ENQ && named_) answer_select(station);
    } else if (function == FSL) {
      if (named_) role_ = Role::FastSelected;
    } else if (function == BSL || function == line.group_select) {
      role_ = Role::InGroup;
      takes_broadcast_ = station.accept_broadcast();
      heading_length_ = 0;
    }
  }

  void answer_poll(LineStation& station) {
    if (station.mode() != Mode::Transmit) return station.send(EOT);
    station.send_block(SOH + station.line().address + station.number() + STX + station.message());
    role_ = Role::Polled;
  }

  void hear_answer(const Character& character, LineStation& station) {
    role_ = Role::Idle;
    if (station.sending_block()) return;
    if (character.is(NAK)) answer_poll(station);
    if (character.is(ACK)) {
      station.message_acknowledged();
      station.send(EOT);
    }
  }

  void answer_select(LineStation& station) {
    if (!station.accept_call()) return station.send(NAK);
    station.send(ACK);
    role_ = Role::Selected;
  }

  void start_message(const Event& start, LineStation& station) {
    if (!start.heading || !start.good || start.heading->size() < 2) return;
    const bool own = start.heading->substr(0, 2) == station.line().address;
    answers_ = own && named_;
    if (role_ == Role::InGroup) {
      if (takes_broadcast_ && station.mode() == Mode::Local) station.enter_receive();
      delivery_.start(start, takes_broadcast_ && station.accept_call(), station);
      role_ = Role::Idle;
    }
    if (role_ == Role::Selected && own) delivery_.start(start, station.accept_call(), station);
  }

  static void bid(LineStation& station) {
    station.send(station.line().address + station.line().poll + ENQ);
  }

  Role role_ = Role::Idle;
  std::string since_eot_;
  std::string sequence_;    // the same without time fill
  int heading_length_ = 0;  // in a broadcast, with the SOH
  bool takes_broadcast_ = false;
  bool named_ = false;  // the sequence had the terminal's address, as that was then
  bool answers_ = false;
  Delivery delivery_;
};

}  // namespace

std::unique_ptr<Procedure> make_multipoint() { return std::make_unique<Multipoint>(); }

}  // namespace blockterm::golden
