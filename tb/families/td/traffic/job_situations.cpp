// The counters of printers, tape and card reader.
#include "families/td/traffic/situations.hpp"

namespace blockterm::fuzz {

Situations job_situations(const TdTrial& trial, const Outcome& outcome) {
  const PeripheralOptions& devices = trial.devices();
  const bool printed = !outcome.printed.empty();
  const bool from_host = std::holds_alternative<statement::Host>(outcome.statement);
  const bool swiped = std::holds_alternative<statement::Swipe>(outcome.statement);
  const bool switched = std::holds_alternative<statement::Switch>(outcome.statement);
  const auto lit = [&outcome](Lamp lamp) {
    return !outcome.before.lamp(lamp) && outcome.after.lamp(lamp);
  };
  const Tape& before = outcome.tapes_before.front();
  const Tape& after = trial.tapes().front();
  const bool grew = after.records().size() > before.records().size();
  const bool shrank = after.records().size() < before.records().size();
  const bool moved = after.position() != before.position();
  return {
      {"cards accepted", swiped && lit(Lamp::Xmt)},
      {"cards refused", swiped && lit(Lamp::Error)},
      {"jobs that fail", !from_host && !swiped && lit(Lamp::Error)},
      {"jobs that waited for a shared device", switched && (printed || moved)},
      {"prints for the host", printed && from_host},
      {"prints of a form", printed && outcome.after.lamp(Lamp::Forms)},
      {"prints on the A9249", printed && devices.printer == PrinterKind::A9249},
      {"prints on the B9354", printed && devices.printer == PrinterKind::B9354},
      {"prints on the TC4001", printed && devices.printer == PrinterKind::Tc4001},
      {"tape moved back", after.position() < before.position()},
      {"tape read and transmitted", moved && lit(Lamp::Xmt)},
      {"tape read onto the page", moved && !from_host && outcome.before.rows != outcome.after.rows},
      {"tape writes", grew},
      {"tape writes of several records", after.records().size() > before.records().size() + 1},
      {"tape writes that erase", shrank},
  };
}

}  // namespace blockterm::fuzz
