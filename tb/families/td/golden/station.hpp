// The terminal as its line procedure and its keyboard see it: the mode, the lamps, the message that
// is arriving and the one that waits to go.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "families/td/golden/behaviour.hpp"
#include "families/td/golden/display.hpp"
#include "families/td/golden/host_text.hpp"
#include "families/td/golden/transmit_range.hpp"
#include "golden/framing.hpp"
#include "golden/line_station.hpp"
#include "terminal/terminal.hpp"

namespace blockterm::golden {

// What keeps the terminal in Local for a while: a print or tape job, or a card's secret digits.
enum class Occupation { None, Job, Card };

class Station : public LineStation {
 public:
  explicit Station(const Behaviour& behaviour);

  const Behaviour& behaviour() const { return behaviour_; }
  const LineBehaviour& line() const override { return behaviour_.line; }
  const Display& display() const { return display_; }
  Display& display() { return display_; }
  const Editor& editor() const { return display_.editor(); }
  Editor& editor() { return display_.editor(); }
  void configure(const Behaviour& behaviour);

  // Forgets all but what has been sent, and shows the result of the confidence test.
  void restart(const Behaviour& behaviour, const Scratchpad& scratchpad, std::string_view result);
  void set_switches(const Switches& switches);

  Mode mode() const override { return occupied() ? Mode::Local : mode_; }
  bool occupied() const { return occupation_ != Occupation::None; }
  void occupy(Occupation occupation);
  void report_error();  // of a device
  void enter_local() { mode_ = Mode::Local; }
  void enter_receive() override;
  void enter_transmit(Transmission message);
  void local_key();
  bool keyboard_locked() const;

  // CTRL is lit here only for the host's sequences.
  bool lamp(Lamp lamp) const;
  void hear_character() { line_active_ = true; }

  // The host wants to send. True in Receive; otherwise the operator is called.
  bool accept_call() override;

  // The same for a call to everyone, which also takes the terminal out of Local.
  bool accept_broadcast() override;

  bool taking() const override { return text_ || buffer_; }
  void start_text(bool has_heading) override;
  void take_text(const Character& character) override;
  void take_etx(const Character& character) override;
  bool end_text(bool good_block) override;
  void abandon_text() override;

  // What the last good message has asked for, once; and what XMT would send from the pointer.
  // Texts that have reached the page; on a TD830 only good ones do.
  int texts_begun() const { return texts_begun_; }
  Request take_request();
  std::vector<Job> take_jobs();
  Transmission text_at_pointer();

  const std::string& message() const override { return message_.text; }
  std::string number() const override;
  void message_acknowledged() override;

  void send(std::string_view characters) override;
  using LineStation::send;
  void send_block(std::string_view block) override;
  const std::string& sent() const { return sent_; }
  std::string take_sent();

  void send_after_dle(char reply) override;

  bool sending_block() const override { return sending_block_; }
  void start_burst() { sending_block_ = false; }

 private:
  struct Buffer {
    bool has_heading;
    std::vector<Character> text;
  };

  bool monitoring() const { return behaviour_.switches.monitor; }
  bool monitor_full() const { return monitoring() && overflowed_; }
  void count_new_text();
  bool keeps(const Character& character);
  void act_on(const Character& character, HostText& text);
  void act_on(const Buffer& buffer);
  void finish(const HostText& text);

  Behaviour behaviour_;
  Display display_;
  Mode mode_;
  Occupation occupation_ = Occupation::None;
  bool called_ = false;
  bool error_ = false;
  bool line_active_ = false;

  std::optional<HostText> text_;  // a TD820's message acts as it comes
  std::optional<Buffer> buffer_;  // a TD830's waits for its check
  bool text_lost_ = false;
  int cells_received_ = 0;
  bool overflowed_ = false;
  Request request_;
  int texts_begun_ = 0;
  std::vector<Job> jobs_;

  Transmission message_;
  size_t acknowledged_ = 0;
  std::string sent_;
  bool sending_block_ = false;
};

}  // namespace blockterm::golden
