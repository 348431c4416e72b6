#include "families/stream/golden/procedures.hpp"

#include <string>
#include <utility>

#include "support/ascii.hpp"

namespace blockterm::golden::stream {
namespace {

using namespace ascii;
using Kind = Event::Kind;

bool is_between_texts(const Event& event) {
  return (event.kind == Kind::Outside || event.kind == Kind::Open) && !event.character.is(NUL);
}

// Returns true if the host wants the message again.
bool hear_answer(const Character& answer, LineStation& station) {
  if (station.sending_block()) return false;
  if (answer.is(ACK)) {
    station.message_acknowledged();
    station.send(EOT);
  }
  return answer.is(NAK);
}

class Multiplexor : public CopyableProcedure<Multiplexor> {
 public:
  void hear(const Event& event, LineStation& station) override {
    if (const std::optional<bool> good = delivery_.follow(event, station); good && own_) {
      station.send(*good ? ACK : NAK);
    }
    if (is_between_texts(event) && std::exchange(awaiting_, false) &&
        hear_answer(event.character, station)) {
      answer_poll(station);
    }
    if (event.kind == Kind::Start) start_frame(event, station);
    if (event.kind == Kind::End && event.good && own_ && instruction_ == 'p') answer_poll(station);
  }

  void operate(Operation operation, LineStation& /*station*/) override {
    if (leaves_transmit(operation)) awaiting_ = false;
  }

 private:
  void start_frame(const Event& start, LineStation& station) {
    const std::string heading = start.good ? start.heading.value_or("") : "";
    own_ = heading.size() == 3 && std::string{heading[0], heading[2]} == station.line().address;
    instruction_ = heading.size() == 3 ? heading[1] : NUL;
    if (instruction_ == 't' || (own_ && (instruction_ == 'q' || instruction_ == 's'))) {
      delivery_.start(start, true, station);
    }
  }

  void answer_poll(LineStation& station) {
    awaiting_ = station.mode() == Mode::Transmit;
    if (!awaiting_) return station.send(EOT);
    const std::string& address = station.line().address;
    station.send_block(std::string{SOH, address[0], 'p', address[1], STX} + station.message());
  }

  bool own_ = false;
  char instruction_ = NUL;
  bool awaiting_ = false;
  Delivery delivery_;
};

class Sanders : public CopyableProcedure<Sanders> {
 public:
  explicit Sanders(bool contention) : contention_(contention) {}

  void hear(const Event& event, LineStation& station) override {
    const std::optional<bool> good = delivery_.follow(event, station);
    if (good && station.line().has_check) station.send(*good ? ACK : NAK);
    if (event.kind == Kind::Start && role_ == Role::Written) delivery_.start(event, true, station);
    if (is_between_texts(event)) control(event.character, station);
    contend(station);
  }

  void operate(Operation operation, LineStation& station) override {
    due_ = contention_ && !leaves_transmit(operation);
    if (leaves_transmit(operation) && role_ == Role::Awaiting) role_ = Role::Idle;
    contend(station);
  }

 private:
  enum class Role { Idle, Listening, Written, Awaiting };

  void control(const Character& character, LineStation& station) {
    if (character.is(EOT) || character.is(SOH)) {
      role_ = Role::Listening;
      sequence_.clear();
    } else if (role_ == Role::Awaiting) {
      role_ = Role::Idle;
      if (hear_answer(character, station)) send_message(station);
    } else if (role_ == Role::Listening) {
      sequence_ += character.code;
      if (character.damaged || character.is(STX) || sequence_.size() == 3) role_ = Role::Idle;
      if (!character.damaged) obey(station);
    }
  }

  void obey(LineStation& station) {
    if (sequence_ == station.line().address + ' ') {
      station.mode() == Mode::Transmit ? send_message(station) : station.send(EOT);
    } else if (sequence_ == station.line().address + '@') {
      role_ = Role::Written;
      if (station.line().has_check) station.send(ACK);
    }
  }

  void contend(LineStation& station) {
    if (role_ != Role::Written && std::exchange(due_, false)) send_message(station);
  }

  void send_message(LineStation& station) {
    station.send_block(STX + station.line().address + station.message());
    role_ = station.line().has_check ? Role::Awaiting : Role::Idle;
    if (!station.line().has_check) station.message_acknowledged();
  }

  bool contention_;
  bool due_ = false;
  Role role_ = Role::Idle;
  std::string sequence_;
  Delivery delivery_;
};

}  // namespace

std::unique_ptr<Procedure> make_multiplexor() { return std::make_unique<Multiplexor>(); }
std::unique_ptr<Procedure> make_sanders(bool contention) {
  return std::make_unique<Sanders>(contention);
}

}  // namespace blockterm::golden::stream
