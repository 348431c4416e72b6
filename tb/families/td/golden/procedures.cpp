#include "families/td/golden/procedures.hpp"

namespace blockterm::golden {
namespace {

// Takes every block as good and never answers.
class Monitor : public CopyableProcedure<Monitor> {
 public:
  void hear(const Event& event, LineStation& station) override {
    if (event.kind == Event::Kind::Start) delivery_.start(event, true, station);
    delivery_.follow({event.kind, event.character, true}, station);
  }
  void operate(Operation /*operation*/, LineStation& /*station*/) override {}

 private:
  Delivery delivery_;
};

}  // namespace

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
