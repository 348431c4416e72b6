// The IBM 2260 look-alike procedure: poll, select, group poll and broadcast.
#include <string>

#include "families/td/golden/procedures.hpp"
#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

using namespace ascii;
using Kind = Event::Kind;

constexpr char kPoll = ' ', kSelect = '@', kAllDevices = DEL;

class Ibm2260 : public CopyableProcedure<Ibm2260> {
 public:
  void hear(const Event& event, LineStation& station) override {
    if (const std::optional<bool> good = delivery_.follow(event, station)) {
      station.send(*good ? ACK : NAK);
    }
    if (event.kind == Kind::Start && role_ == Role::Selected) {
      delivery_.start(event, station.accept_call(), station);
    } else if (event.kind == Kind::Start) {
      role_ = Role::Idle;
    }
    // Only an EOT straight after STX still finds the terminal polled.
    if (event.kind == Kind::Abandon && event.character.is(EOT) && role_ == Role::Polled &&
        !station.sending_block()) {
      station.message_acknowledged();
    }
    if (event.kind == Kind::Outside) control(event.character, station);
  }

  void operate(Operation operation, LineStation& /*station*/) override {
    if (leaves_transmit(operation) && role_ == Role::Polled) role_ = Role::Idle;
  }

 private:
  enum class Role { Idle, Listening, Polled, Selected };

  void control(const Character& character, LineStation& station) {
    if (character.is(NUL)) return;
    if (character.is(EOT) || character.is(SOH)) {
      role_ = Role::Listening;
      sequence_.clear();
    } else if (role_ == Role::Polled) {
      hear_answer(character, station);
    } else if (role_ == Role::Listening) {
      sequence_ += character.code;
      if (character.damaged || sequence_.size() == 3) role_ = Role::Idle;
      if (!character.damaged && sequence_.size() == 3) match_sequence(station);
    }
  }

  void match_sequence(LineStation& station) {
    const std::string& address = station.line().address;
    const bool everyone = sequence_[1] == kAllDevices;
    if (sequence_[0] != address[0] || (sequence_[1] != address[1] && !everyone)) return;
    if (sequence_[2] == kPoll) answer_poll(station);
    if (sequence_[2] == kSelect) {
      const bool ready = everyone ? station.accept_broadcast() : station.accept_call();
      station.send(ready ? ACK : NAK);
      if (ready) role_ = Role::Selected;
    }
  }

  void answer_poll(LineStation& station) {
    if (station.mode() != Mode::Transmit) return station.send(EOT);
    station.send_block(std::string{STX, station.line().address[1]} + station.message());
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

  Role role_ = Role::Idle;
  std::string sequence_;  // since EOT or SOH, without NULs
  Delivery delivery_;
};

}  // namespace

std::unique_ptr<Procedure> make_ibm2260() { return std::make_unique<Ibm2260>(); }

}  // namespace blockterm::golden
