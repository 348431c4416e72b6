// The Burroughs point-to-point procedure, on a dedicated or a switched line.
#include <string>

#include "golden/procedure.hpp"
#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

using namespace ascii;
using Kind = Event::Kind;

class PointToPoint : public CopyableProcedure<PointToPoint> {
 public:
  void hear(const Event& event, LineStation& station) override {
    if (const std::optional<bool> good = delivery_.follow(event, station)) answer(*good, station);
    if (event.kind == Kind::Start && role_ == Role::Slave) {
      last_answer_ = false;
      delivery_.start(event, station.accept_call(), station);
    }
    if (event.kind == Kind::Abandon && event.character.is(ENQ)) {
      last_answer_ = false;
      hear_enquiry(station);
    }
    if (event.kind == Kind::Outside) control(event.character, station);
    bid_if_due(station);
  }

  void operate(Operation operation, LineStation& station) override {
    const bool switched = station.line().discipline == Discipline::Switched;
    bid_due_ = !leaves_transmit(operation);
    if (operation == Operation::LocalKey && switched) {
      station.send(std::string{DLE, EOT});
      *this = {};
    } else if (calling() && bid_due_) {
      station.send(ENQ);
      bid_due_ = false;
    } else if (calling()) {
      if (role_ == Role::Master && !switched) station.send(EOT);
      role_ = Role::Idle;
    }
    bid_if_due(station);
  }

 private:
  enum class Role { Idle, Slave, Bidding, Master };

  bool calling() const { return role_ == Role::Bidding || role_ == Role::Master; }

  void control(const Character& character, LineStation& station) {
    if (character.is(EOT)) role_ = Role::Idle;
    if (station.sending_block()) return;
    if (character.is(ENQ)) hear_enquiry(station);
    if (!calling() || !(character.is(ACK) || character.is(NAK))) return;

    if (character.is(role_ == Role::Bidding ? ACK : NAK)) {
      const std::string number = station.number();
      station.send_block((number.empty() ? "" : SOH + number) + STX + station.message());
      role_ = Role::Master;
      return;
    }
    if (role_ == Role::Master) {
      station.message_acknowledged();
      station.send(EOT);
    }
    role_ = Role::Idle;
  }

  void hear_enquiry(LineStation& station) {
    if (role_ == Role::Slave) return answer(last_answer_, station);
    const bool ready = station.accept_call();
    role_ = ready ? Role::Slave : Role::Idle;
    answer(ready, station);
  }

  void answer(bool positive, LineStation& station) {
    last_answer_ = positive;
    station.send(positive ? ACK : NAK);
  }

  void bid_if_due(LineStation& station) {
    if (role_ != Role::Idle || !bid_due_) return;
    station.send(ENQ);
    role_ = Role::Bidding;
    bid_due_ = false;
  }

  Role role_ = Role::Idle;
  bool bid_due_ = false;
  bool last_answer_ = false;
  Delivery delivery_;
};

}  // namespace

std::unique_ptr<Procedure> make_point_to_point() { return std::make_unique<PointToPoint>(); }

}  // namespace blockterm::golden
