#include "families/stream/golden/control.hpp"

#include <algorithm>

#include "families/stream/spec.hpp"
#include "support/ascii.hpp"

namespace blockterm::golden::stream {
namespace {

using namespace ascii;

LineBehaviour line_of(const Configuration& options) {
  LineBehaviour line;
  line.synchronous = options.is("line", "sync");
  line.address = options.value("address");
  if (is_sanders(options.model())) {
    line.discipline = Discipline::Ibm2260;
    line.has_check = options.is("procedure", "response");
    return line;
  }
  line.has_check = options.on("block-check");
  if (options.is("procedure", "point-to-point")) line.discipline = Discipline::PointToPoint;
  if (options.is("procedure", "switched")) line.discipline = Discipline::Switched;
  if (!options.is("group-select", "off")) line.group_select = options.value("group-select").at(0);
  if (!options.is("group-poll", "off")) line.group_poll = options.value("group-poll");
  if (!options.is("xmno", "off")) line.numbers = options.value("xmno");
  return line;
}

}  // namespace

Control::Control(const Configuration& configuration)
    : sanders_(is_sanders(configuration.model())),
      multiplexor_(configuration.is("procedure", "multiplexor")),
      stores_etx_(configuration.on("store-etx")),
      has_printer_(configuration.is("printer", "teletype")),
      line_(line_of(configuration)),
      printer_(std::stoi(configuration.value("printer-baud"))) {
  if (configuration.is("monitors", "4")) {
    seats_.assign(4, {Monitor(sanders_, 252)});
  } else if (configuration.is("monitors", "2")) {
    seats_.assign(2, {Monitor(sanders_, 508)});
  } else {
    seats_.assign(1, {Monitor(sanders_, 1020)});
  }
}

void Control::queue(Seat& seat, const std::string& text) {
  seat.message = multiplexor_ ? static_cast<char>('1' + (&seat - seats_.data())) + text : text;
  seat.phase = Phase::Send;
}

void Control::print(Seat& seat, Extent extent) {
  const std::string paper = seat.monitor.print(extent);  // a frame homes the cursor in any case
  if (has_printer_) printer_.request(&seat - seats_.data(), paper);
  seat.phase = Phase::Keyboard;
}

void Control::choose_sender() {
  const auto first = std::find_if(seats_.begin(), seats_.end(),
                                  [](const Seat& seat) { return seat.phase == Phase::Send; });
  if (first != seats_.end()) sender_ = first - seats_.begin();
}

Mode Control::mode() const {
  return seats_[sender_].phase == Phase::Send ? Mode::Transmit : Mode::Receive;
}

void Control::start_text(bool /*has_heading*/) {
  taking_ = true;
  text_lost_ = false;
  awaits_monitor_ = multiplexor_;
  if (!multiplexor_) address(0);
}

void Control::address(size_t seat) {
  if (knows_print_progress()) {
    printer_.run_to(print_progress_.front());
    print_progress_.pop_front();
  }
  printer_.interrupt(seat);
  seats_[seat].phase = Phase::Receive;
  seats_[seat].monitor.start_message();
  texts_.emplace_back(seat, MessageText(sanders_));
}

void Control::take_text(const Character& character) {
  text_lost_ |= character.lost;
  if (!taking_ || text_lost_ || character.is(NUL)) return;
  for (auto& [seat, text] : texts_) text.take(character, seats_[seat].monitor);
  if (!std::exchange(awaits_monitor_, false)) return;
  for (size_t seat = 0; seat < seats_.size(); ++seat) {
    if (character.is('0') || character.is(static_cast<char>('1' + seat))) address(seat);
  }
}

void Control::take_etx(const Character& character) {
  text_lost_ |= character.lost;
  if (taking_ && !text_lost_ && stores_etx_) seats_[0].monitor.store_etx();
}

bool Control::end_text(bool good_block) {
  if (!good_block || text_lost_) {
    drop_text(Phase::Error);
    return false;
  }
  for (const auto& [seat, text] : std::exchange(texts_, {}))
    finish_text(seats_[seat], text.sequel());
  taking_ = false;
  return true;
}

void Control::finish_text(Seat& seat, Sequel sequel) {
  if (seat.monitor.overflowed()) sequel = Sequel::Error;
  if (sequel == Sequel::SelectiveSend) return queue(seat, seat.monitor.send(Extent::Selective));
  if (sequel == Sequel::FrameSend) return queue(seat, seat.monitor.send(Extent::Frame));
  seat.monitor.tag_from_cursor();
  if (sequel == Sequel::Print) return print(seat, Extent::Frame);
  seat.phase = Phase::Keyboard;
  if (sequel == Sequel::Wait) seat.phase = Phase::Wait;
  if (sequel == Sequel::Error) seat.phase = Phase::Error;
}

void Control::drop_text(Phase phase) {
  for (const auto& [seat, text] : std::exchange(texts_, {})) {
    seats_[seat].monitor.undo_message_cursor();
    seats_[seat].phase = phase;
  }
  taking_ = false;
}

std::string Control::number() const {
  return line_.numbers.empty() ? "" : line_.numbers.substr(acknowledged_ % 2, 1);
}

void Control::message_acknowledged() {
  ++acknowledged_;
  seats_[sender_].monitor.acknowledged();
  enter_receive();
}

void Control::send_block(std::string_view block) {
  const std::string closed = std::string(block) + ETX;
  sent_ += closed;
  if (line_.has_check) {
    sent_ += block_check(closed.substr(1), line_);
  } else if (sanders_) {
    sent_ += EOT;
  }
  sending_block_ = true;
}

void Control::send_after_dle(char reply) { send(std::string{DLE, reply}); }

}  // namespace blockterm::golden::stream
