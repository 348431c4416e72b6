// The terminal as its line procedure and its keyboard see it: the mode, the lamps, the message that
// is arriving and the one that waits to go.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/terminal.hpp"
#include "golden/behaviour.hpp"
#include "golden/display.hpp"
#include "golden/framing.hpp"
#include "golden/host_text.hpp"

namespace blockterm::golden {

enum class Mode { Local, Receive, Transmit };

// What keeps the terminal in Local for a while: a print or tape job, or a card's secret digits.
enum class Occupation { None, Job, Card };

class Station {
 public:
  explicit Station(const Behaviour& behaviour);

  const Behaviour& behaviour() const { return behaviour_; }
  const LineBehaviour& line() const { return behaviour_.line; }
  const Display& display() const { return display_; }
  Display& display() { return display_; }
  const Editor& editor() const { return display_.editor(); }
  Editor& editor() { return display_.editor(); }
  void configure(const Behaviour& behaviour);

  // Forgets all but what has been sent, and shows the result of the confidence test.
  void restart(const Behaviour& behaviour, const Scratchpad& scratchpad, std::string_view result);
  void set_switches(const Switches& switches);

  Mode mode() const { return occupied() ? Mode::Local : mode_; }
  bool occupied() const { return occupation_ != Occupation::None; }
  void occupy(Occupation occupation);
  void report_error();  // of a device
  void enter_local() { mode_ = Mode::Local; }
  void enter_receive();
  void enter_transmit(std::string message);
  void local_key();
  bool keyboard_locked() const;

  // CTRL is lit here only for the host's sequences.
  bool lamp(Lamp lamp) const;
  void hear_character() { line_active_ = true; }

  // The host wants to send. True in Receive; otherwise the operator is called.
  bool accept_call();

  // The same for a call to everyone, which also takes the terminal out of Local.
  bool accept_broadcast();

  // A message being taken. Once it has been abandoned, its further text is passed over.
  bool taking() const { return text_ || buffer_; }
  void start_text(bool has_heading);
  void take_text(const Character& character);
  void take_etx(const Character& character);
  bool end_text(bool good_block);  // false if the host must repeat it
  void abandon_text();

  // What the last good message has asked for, once; and what XMT would send from the pointer.
  Request take_request();
  std::vector<Job> take_jobs();
  std::string text_at_pointer();

  // The waiting message and its transmission number, which is empty when numbers are off.
  const std::string& message() const { return message_; }
  std::string number() const;
  void message_acknowledged();

  // Both take ASCII. A block starts with SOH or STX, and gets its ETX and check here.
  void send(std::string_view characters);
  void send(char character) { send(std::string_view(&character, 1)); }
  void send_block(std::string_view block);
  const std::string& sent() const { return sent_; }
  std::string take_sent();

  // A two-character bisync reply, whose second character is already in the line's code.
  void send_after_dle(char reply);

  // A block that a burst calls for is still going out during the rest of that burst.
  bool sending_block() const { return sending_block_; }
  void start_burst() { sending_block_ = false; }

 private:
  struct Buffer {
    bool has_heading;
    std::vector<Character> text;
  };

  bool monitoring() const { return behaviour_.switches.monitor; }
  bool monitor_full() const { return monitoring() && overflowed_; }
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
  std::vector<Job> jobs_;

  std::string message_;
  size_t acknowledged_ = 0;
  std::string sent_;
  bool sending_block_ = false;
};

}  // namespace blockterm::golden
