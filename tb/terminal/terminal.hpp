// A terminal as the scenario runner sees it. The golden model and the RTL behind its pin drivers
// both implement it. Every call returns once the terminal has finished acting and answering.
#pragma once

#include <array>
#include <bitset>
#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "terminal/earom.hpp"
#include "terminal/keys.hpp"
#include "terminal/option_table.hpp"
#include "terminal/tape.hpp"

namespace blockterm {

using Duration = std::chrono::microseconds;
constexpr Duration kShortStroke{};  // for Terminal::strike

struct LineChar {
  char code;  // in the line's code, without parity: 7 bits of ASCII or 8 of EBCDIC
  bool bad_parity = false;
  bool bad_stop = false;  // on a synchronous line, the same as bad_parity
  bool lost = false;      // found the text queue full; see Terminal::receive
};
using Burst = std::vector<LineChar>;

using Stripe = std::vector<bool>;  // a magnetic card's bits, in the order read

// The lamps of all families; its Series says which a model has.
enum class Lamp {
  Local,
  Rcv,
  Xmt,
  Forms,
  Enq,
  Error,
  Ctrl,
  Ltai,
  Remote,
  Lock,
  Online,
  Power,
  Conv,
  Panel0
};
constexpr std::array<std::string_view, 29> kLampNames = {
    "LOCAL",   "RCV",     "XMT",     "FORMS",   "ENQ",    "ERROR",  "CTRL",   "LTAI",
    "REMOTE",  "LOCK",    "ONLINE",  "POWER",   "CONV",   "PANEL0", "PANEL1", "PANEL2",
    "PANEL3",  "PANEL4",  "PANEL5",  "PANEL6",  "PANEL7", "PANEL8", "PANEL9", "PANEL10",
    "PANEL11", "PANEL12", "PANEL13", "PANEL14", "PANEL15"};

// A panel of numbered lamps ends the list.
constexpr int kPanelLamps = 16;
constexpr Lamp panel_lamp(int number) {
  return static_cast<Lamp>(static_cast<int>(Lamp::Panel0) + number);
}

struct Screen {
  std::vector<std::string> rows;  // the lines in the display's window, at full width
  int cursor_column = 0;          // from 0
  int cursor_row = 0;
  std::bitset<kLampNames.size()> lamps;  // indexed by Lamp
  int alarms = 0;                        // since power-on

  // Empty where the terminal has no such thing
  std::string status{};                   // 80 characters
  std::string memory{};                   // every page or stream, back to back
  std::vector<std::uint8_t> registers{};  // 0080 to 00A0, as they are in force
  Earom earom{};

  bool lamp(Lamp which) const { return lamps[static_cast<size_t>(which)]; }
};

enum class Level : std::uint8_t { Black, Dim, Normal, Bright };

struct Frame {
  static constexpr int kWidth = 640;
  static constexpr int kHeight = 480;
  std::vector<Level> dots = std::vector<Level>(size_t{kWidth} * kHeight);

  Level& at(int x, int y) { return dots[static_cast<size_t>(y) * kWidth + x]; }
  Level at(int x, int y) const { return dots[static_cast<size_t>(y) * kWidth + x]; }
};

class Terminal {
 public:
  virtual ~Terminal() = default;

  // The host sends these characters back to back and then pauses. On a synchronous line the
  // leading SYNs and trailing pad are implied. Whether text outruns the editor is a matter of
  // cycles, so the RTL sets `lost` where that began, and the golden model takes it as given.
  virtual void receive(Burst& burst) = 0;

  // What the terminal has sent since the last call, in the line's code, without parity, leading
  // SYNs, inserted SYNs or pads.
  virtual std::string take_sent() = 0;

  // What has reached the printer since the last call, without parity.
  virtual std::string take_printed() { return {}; }

  // Where a message cuts a print short is a matter of cycles too. The RTL tells how many characters
  // its printer had begun, since power-on, as each monitor began each text of the last burst. The
  // golden model takes that as given for its next burst; otherwise it goes by the two rates.
  virtual std::vector<size_t> print_progress() const { return {}; }
  virtual void assume_print_progress(const std::vector<size_t>& /*progress*/) {}

  // The tapes, for looking at or changing between jobs. Null if the model can have none.
  virtual TapeDrives* tape_drives() { return nullptr; }

  // A card with these bits passes through the reader, if there is one.
  virtual void swipe(const Stripe& /*stripe*/) {}

  // One strobe on the keyboard port, lasting `held`, which may be kShortStroke.
  virtual void strike(Key key, Duration held) = 0;

  // A key switch closes or opens ahead of the keyboard's encoder. `key` is the unshifted legend.
  virtual void move_key(Key key, bool down) = 0;

  // An option that is a switch changes.
  virtual void move_switch(const Setting& setting) = 0;

  virtual void wait(Duration duration) = 0;

  // Simulated time since power-on. The golden model counts only waits and held keys.
  virtual Duration now() const = 0;

  // Looking takes no simulated time.
  virtual Screen screen() = 0;
  virtual Frame frame() = 0;
};

}  // namespace blockterm
