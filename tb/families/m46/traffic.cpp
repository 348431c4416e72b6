// A random host and operator for the M46-102.
#include "random/traffic.hpp"

#include <algorithm>
#include <numeric>

#include "families/m46/golden/page.hpp"
#include "families/m46/kit.hpp"
#include "support/ascii.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm::fuzz {
namespace {

using namespace ascii;
using namespace m46;
using namespace statement;
using namespace std::chrono_literals;

constexpr Duration kLongestTrial = 1500ms;

class M46Traffic {
 public:
  M46Traffic(Trial& trial, Dice& dice, Coverage& coverage)
      : trial_(trial), dice_(dice), coverage_(coverage) {}

  void act() {
    const std::string before = cells();
    (this->*dice_.weighted<void (M46Traffic::*)()>({{34, &M46Traffic::send_codes},
                                                    {10, &M46Traffic::draw_area},
                                                    {45, &M46Traffic::strike},
                                                    {4, &M46Traffic::transmit},
                                                    {3, &M46Traffic::print},
                                                    {4, &M46Traffic::look_or_wait}}))();
    if (cells() == before) return;
    if (protected_cells(before).any()) {
      coverage_.count(trial_.screen().lamp(Lamp::Lock) ? "forms changed under lock"
                                                       : "forms filled in");
    } else if (before.find(SPS) != std::string::npos) {
      coverage_.count("edits with protection overridden");
    }
  }

 private:
  std::string cells() const {
    return std::accumulate(trial_.screen().rows.begin(), trial_.screen().rows.end(), std::string());
  }

  std::string host(const std::string& codes) { return trial_.play(Host{plain_text(codes)}); }

  std::string place() {
    const int column = dice_.pick({0, 0, 1, 70, 78, 79, 80, dice_.below(kColumns)});
    const int row = dice_.pick({0, 0, 1, 22, 23, 23, 24, dice_.below(128)});
    std::string codes = LCA + cursor_address(column, row);
    std::replace(codes.begin(), codes.end(), XMIT, NUL);  // an address may be read as a code
    return codes;
  }

  std::string word() {
    std::string text;
    for (int i = dice_.between(1, 3); i > 0; --i) text += dice_.character(' ', '_');
    return text;
  }

  // XMIT is left to transmit(): what it drops depends on what else is being sent.
  char any_code() {
    const char code = dice_.character(0, DEL);
    return code == XMIT ? NUL : code;
  }

  std::string phrase() {
    const int kind = dice_.below(100);
    if (kind < 25) return word();
    if (kind < 40) return place();
    if (kind < 43) return {SDP, any_code()};
    if (kind < 55) return {any_code()};
    return {dice_.pick({CR,   LF, LF,   HT,   ETX, EEOL, EEOP, IC,  DC,   IL,  DL,  CS,  CM, RIGHT,
                        LEFT, UP, DOWN, HOME, SPS, EPS,  SBS,  EBS, LOCK, REL, REL, RCA, ENQ})};
  }

  void send_codes() {
    std::string codes;
    for (int i = dice_.between(1, 3); i > 0; --i) codes += phrase();
    Text text = plain_text(codes);
    if (dice_.percent(8)) {
      Piece& piece = text.at(dice_.below(text.size()));
      (dice_.percent(50) ? piece.bad_parity : piece.bad_stop) = true;
      if (!trial_.configuration().is("receive-parity", "none"))
        coverage_.count("damaged characters");
    }
    trial_.play(Host{text});
  }

  void draw_area() {
    std::string codes = LOCK + place() + SPS;
    if (dice_.percent(40)) codes += place();
    if (dice_.percent(75)) codes += word() + EPS;
    if (dice_.percent(85)) codes += REL;
    host(codes);
  }

  // The NULs finish any LCA. The message is kept short, which is quick to simulate.
  std::string select_message() {
    std::string codes = std::string(2, NUL) + LOCK;
    if (dice_.percent(30)) return codes + LCA + cursor_address(dice_.between(70, 79), kRows - 1);
    const int column = dice_.pick({0, 40, 77, 79});
    const std::string start = LCA + cursor_address(column, dice_.pick({0, 1, 22, 23}));
    return codes + start + word() + ETX + start;
  }

  void transmit() {
    host(select_message());
    std::string tail = word();
    tail += word();
    if (dice_.percent(50)) tail += REL;
    const std::string sent = host(XMIT + tail);
    if (!sent.empty())
      coverage_.count(sent.back() == ETX ? "messages to ETX" : "messages to the page's end");
    if (!sent.empty() && trial_.configuration().on("receive-inhibit"))
      coverage_.count("inhibited receives");
  }

  void print() {
    host(select_message());
    const bool halts = dice_.percent(40);
    host(PRINT + place() + (halts ? HLO : NUL) + REL);
    if (trial_.configuration().is("printer", "adapter") && trial_.screen().lamp(Lamp::Remote)) {
      coverage_.count(halts ? "prints halted" : "prints");
    }
  }

  // BREAK is slow to simulate, so it is rare.
  void strike() {
    Key key = dice_.one_of(trial_.configuration().model().series->keys);
    if (dice_.percent(35)) key = character_key(dice_.character(' ', DEL));
    if (key == Key::Break && !dice_.percent(4)) key = Key::Remote;
    if (key == Key::Break) coverage_.count("breaks");
    trial_.play(Strike{{key}});
  }

  void look_or_wait() {
    const int kind = dice_.below(100);
    if (kind < 1) {
      trial_.play(
          Hold{dice_.pick({Key::Right, Key::LineFeed, Key::Esc, character_key('A')}), 540ms});
    } else if (kind < 4) {
      trial_.play(Wait{130ms});
    } else if (kind < 30) {
      trial_.play(Cursor{});
      coverage_.count(cells().find(SBS) == std::string::npos ? "frames" : "frames that blink");
    } else {
      trial_.play(Switch{{{"duplex", dice_.pick({"full", "half", "half"})}}});
    }
  }

  Trial& trial_;
  Dice& dice_;
  Coverage& coverage_;
};

class M46Trial final : public Trial {
 public:
  using Trial::Trial;

  void play_randomly(size_t length, Dice& dice, Coverage& coverage) override {
    M46Traffic traffic(*this, dice, coverage);
    while (steps() < length && now() < kLongestTrial) traffic.act();
  }
};

}  // namespace

Traffic m46_traffic() {
  return {start_trial<M46Trial>,
          {"breaks", "damaged characters", "edits with protection overridden",
           "forms changed under lock", "forms filled in", "frames", "frames that blink",
           "inhibited receives", "messages to ETX", "messages to the page's end", "prints",
           "prints halted"}};
}

}  // namespace blockterm::fuzz
