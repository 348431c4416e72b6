// From bursts to blocks: character synchronism, the line's code, headings, text and block checks.
// Every terminal follows every block, whoever it is for.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "golden/line_behaviour.hpp"
#include "terminal/terminal.hpp"

namespace blockterm::golden {

struct Character {
  char code = 0;  // in ASCII
  bool damaged = false;
  bool lost = false;
  char on_line = 0;         // in the line's code
  bool is_address = false;  // the terminal's own, where that is due

  // Neither a damaged character nor an address acts as a control character.
  bool is(char control) const { return code == control && !damaged && !is_address; }
};

struct Event {
  enum class Kind {
    Outside,      // a character outside any text; an EOT that abandons a block comes as this too
    Open,         // STX
    Start,        // the text starts; its first character follows as an event of its own
    Text,         // a character of the text
    Close,        // ETX or ETB
    End,          // the check is complete; `character` is the one that closed the text
    Abandon,      // `character` ends the block early
    Transparent,  // DLE STX
  };

  Kind kind;
  Character character;
  bool good = false;                        // End: the block; Start: its heading
  std::optional<std::string> heading = {};  // Start: what came between SOH and STX
};

std::string in_line_code(std::string_view ascii_text, const LineBehaviour& line);

// The check of characters that are already in the line's code.
std::string block_check(std::string_view characters, const LineBehaviour& line);

class Framer {
 public:
  explicit Framer(LineBehaviour line);
  void configure(const LineBehaviour& line) { line_ = line; }

  // On a synchronous line the pause after a burst is heard too, as two pads.
  Burst with_pads(Burst burst) const;
  void start_burst();

  // Nothing if the character is fill or goes unheard; otherwise its events, of which there may be
  // none.
  std::optional<std::vector<Event>> hear(const LineChar& received, bool parity_defeat);

 private:
  enum class Place { Outside, Text, Check };

  bool bisync() const { return line_.discipline == Discipline::Ibm3270; }
  void mark_address(Character& character);
  bool abandons(const Character& character) const;
  std::vector<Event> follow(const Character& character, char raw, bool after_pause);
  std::vector<Event> outside(const Character& character, char raw);
  std::vector<Event> in_text(const Character& character, char raw);
  std::vector<Event> in_check(const Character& character, char raw, bool after_pause);
  std::vector<Event> abandon(const Character& character);
  void forget_block();

  LineBehaviour line_;
  Place place_ = Place::Outside;
  std::optional<std::string> heading_;
  std::string checked_;  // what the check covers so far
  std::string check_;
  Character closer_;
  bool started_ = false;
  bool good_ = true;
  bool after_dle_ = false;
  std::optional<size_t> address_heard_;  // how much of it, while the rest is due

  bool after_pause_ = true;
  bool hunting_ = false;
  int syns_ = 0;  // in a row
  int pads_ = 0;
};

}  // namespace blockterm::golden
