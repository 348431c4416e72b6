#include "golden/procedure.hpp"

#include <utility>

namespace blockterm::golden {

void Delivery::start(const Event& start, bool accepted, LineStation& station) {
  refused_ = !accepted;
  if (accepted) station.start_text(start.heading.has_value());
}

std::optional<bool> Delivery::follow(const Event& event, LineStation& station) {
  using Kind = Event::Kind;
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

}  // namespace blockterm::golden
