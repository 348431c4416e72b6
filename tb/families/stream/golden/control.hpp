// The control unit as its line procedure and its keyboard see it: the monitors and their phases,
// the message that is arriving and those that wait to go.
#pragma once

#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "families/stream/golden/message_text.hpp"
#include "families/stream/golden/monitor.hpp"
#include "families/stream/golden/printer.hpp"
#include "golden/line_station.hpp"
#include "terminal/configuration.hpp"

namespace blockterm::golden::stream {

enum class Phase { Keyboard, Send, Wait, Receive, Error };

struct Seat {
  Monitor monitor;
  Phase phase = Phase::Keyboard;
  std::string message{};
};

class Control final : public LineStation {
 public:
  explicit Control(const Configuration& configuration);

  std::vector<Seat>& seats() { return seats_; }
  Printer& printer() { return printer_; }
  bool sanders() const { return sanders_; }

  void queue(Seat& seat, const std::string& text);
  void print(Seat& seat, Extent extent);
  // The first monitor in the Send phase becomes the one that the line procedure sees.
  void choose_sender();
  void start_burst() { sending_block_ = false; }
  std::string take_sent() { return std::exchange(sent_, {}); }
  // See Terminal::print_progress.
  void assume_print_progress(const std::vector<size_t>& progress) {
    print_progress_.assign(progress.begin(), progress.end());
  }
  bool knows_print_progress() const { return !print_progress_.empty(); }

  const LineBehaviour& line() const override { return line_; }
  Mode mode() const override;
  void enter_receive() override { seats_[sender_].phase = Phase::Wait; }
  bool accept_call() override { return true; }
  bool accept_broadcast() override { return true; }

  bool taking() const override { return taking_; }
  void start_text(bool has_heading) override;
  void take_text(const Character& character) override;
  void take_etx(const Character& character) override;
  bool end_text(bool good_block) override;
  void abandon_text() override { drop_text(Phase::Wait); }

  const std::string& message() const override { return seats_[sender_].message; }
  std::string number() const override;
  void message_acknowledged() override;

  using LineStation::send;
  void send(std::string_view characters) override { sent_ += characters; }
  void send_block(std::string_view block) override;
  void send_after_dle(char reply) override;
  bool sending_block() const override { return sending_block_; }

 private:
  void address(size_t seat);
  void drop_text(Phase phase);
  void finish_text(Seat& seat, Sequel sequel);

  bool sanders_;
  bool multiplexor_;
  bool stores_etx_;
  bool has_printer_;
  LineBehaviour line_;
  std::vector<Seat> seats_;

  bool taking_ = false;
  bool awaits_monitor_ = false;
  bool text_lost_ = false;
  std::vector<std::pair<size_t, MessageText>> texts_;  // for each seat that is addressed

  size_t sender_ = 0;
  size_t acknowledged_ = 0;
  bool sending_block_ = false;
  std::string sent_;

  Printer printer_;
  std::deque<size_t> print_progress_;
};

}  // namespace blockterm::golden::stream
