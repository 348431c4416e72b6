#include "golden/procedure.hpp"

#include <utility>

namespace blockterm::golden {
namespace {

using Kind = Event::Kind;

// Takes every block as good and never answers.
class Monitor : public CopyableProcedure<Monitor> {
 public:
  void hear(const Event& event, LineStation& station) override {
    if (event.kind == Kind::Start) delivery_.start(event, true, station);
    delivery_.follow({event.kind, event.character, true}, station);
  }
  void operate(Operation /*operation*/, LineStation& /*station*/) override {}

 private:
  Delivery delivery_;
};

}  // namespace

void Delivery::start(const Event& start, bool accepted, LineStation& station) {
  refused_ = !accepted;
  if (accepted) station.start_text(start.heading.has_value());
}

std::optional<bool> Delivery::follow(const Event& event, LineStation& station) {
  if (event.kind == Kind::Text) station.take_text(event.character);
  if (event.kind == Kind::Close) station.take_etx(event.character);
  if (event.kind == Kind::Abandon || event.kind == Kind::Transparent) {
    station.abandon_text();
    refused_ = false;
  }
  if (event.kind == Kind::End) {
    if (std::exchange(refused_, false)) return false;
    if (station.taking()) return station.end_text(event.good);
  }
  return std::nullopt;
}

std::unique_ptr<Procedure> make_procedure(const Behaviour& behaviour) {
  if (behaviour.switches.monitor) return std::make_unique<Monitor>();
  switch (behaviour.line.discipline) {
    case Discipline::Multipoint:
      return make_multipoint();
    case Discipline::Ibm2260:
      return make_ibm2260();
    case Discipline::Ibm3270:
      return make_ibm3270();
    default:
      return make_point_to_point();
  }
}

}  // namespace blockterm::golden
