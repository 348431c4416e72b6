// A random host and operator for the B9351 and the Sanders 620. The host waits for each answer, as
// a real one does, except that one message may follow another closely enough to meet its print.
#include <string>
#include <vector>

#include "families/stream/kit.hpp"
#include "families/stream/spec.hpp"
#include "line/dialects.hpp"
#include "random/traffic.hpp"
#include "support/ascii.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm::fuzz {
namespace {

using namespace ascii;
using namespace std::chrono_literals;

class StreamTraffic {
 public:
  StreamTraffic(Trial& trial, Dice& dice, Coverage& coverage)
      : trial_(trial),
        dice_(dice),
        coverage_(coverage),
        options_(trial.configuration()),
        dialect_(make_dialect(LineRules::of(options_))),
        sanders_(is_sanders(options_.model())),
        multiplexor_(options_.is("procedure", "multiplexor")),
        multipoint_(options_.is("procedure", "multipoint")),
        prints_slowly_(options_.is("printer", "teletype") && options_.is("printer-baud", "110")),
        fast_(options_.is("baud", "64000")) {}

  void play(size_t steps) {
    if (fast_ && dice_.percent(8)) fill_memory();
    if (sanders_ && dice_.percent(25)) go_near_the_bottom();
    while (trial_.steps() < steps && trial_.now() < 500ms) {
      const int roll = dice_.below(100);
      if (roll < 88) {
        operate();
      } else if (roll == 88 && options_.is("printer", "teletype")) {
        interrupt_prints();
      } else if (roll < 95) {
        deliver(random_text(), true);
      } else {
        fetch();
      }
      observe();
    }
    if (dice_.percent(40)) trial_.play(statement::Cursor{});
  }

 private:
  void observe() {
    const Screen& screen = trial_.screen();
    if (screen.lamp(Lamp::Forms)) coverage_.count("steps under a format");
    if (screen.lamp(Lamp::Error)) coverage_.count("steps in the error phase");
    if (screen.cursor_row == options_.model().rows - 1) coverage_.count("steps in the last row");
    if (screen.memory.size() > 1020) coverage_.count("steps with a full memory");
  }

  void strike(Key key) { trial_.play(statement::Strike{{key}}); }
  std::string say(const Text& text) { return trial_.play(statement::Host{text}); }

  void operate() {
    if (!trial_.screen().lamp(Lamp::Local) && dice_.percent(45)) {
      return trial_.screen().lamp(Lamp::Xmt) && dice_.percent(60) ? fetch() : strike(Key::Local);
    }
    if (!sanders_ && dice_.percent(1)) {
      trial_.play(statement::Switch{{{"format-access", dice_.pick({"on", "off", "off"})}}});
    } else if (dice_.percent(35)) {
      const char code = dice_.percent(25) ? ' ' : dice_.character(' ', '~');
      trial_.play(statement::Type{plain_text({&code, 1})});
    } else {
      strike_named_key();
    }
  }

  // Keys that wipe the memory or take long to simulate are mostly passed over.
  void strike_named_key() {
    const Key key = dice_.one_of(options_.model().series->keys);
    const bool prints = key == Key::Print || key == Key::PrintAll || key == Key::Ctrl;
    if (prints && prints_slowly_) return;
    const bool rare = prints || key == Key::Clear || key == Key::Reset || key == Key::Disconnect;
    if (!rare || dice_.percent(15)) strike(key);
  }

  std::string random_piece() {
    switch (dice_.below(8)) {
      case 0:
        return US + std::string(dice_.below(4), ' ') + (dice_.percent(80) ? RS : HT);
      case 1:
        return {ESC, dice_.letter_of(prints_slowly_ ? "WWWXC?().!%LMz" : "WWWXC?().!%LMz;")};
      case 2:
        return {ESC, ':', dice_.percent(40) ? 'o' : dice_.character(' ', 'q'),
                dice_.character(' ', ':')};
      case 3:
      case 4:
        return {dice_.pick({HT, HT, HT, LF, LF, CR, CR, VT, BS, FS, GS, DC1, DC3, DC4, NUL, SO})};
      case 5:
        return std::string(dice_.percent(10) ? dice_.between(55, 85) : 1,
                           dice_.character('A', 'Z'));
      default:
        return {dice_.percent(2) ? FF : dice_.character(' ', DEL)};
    }
  }

  std::string random_text() {
    std::string text;
    for (int pieces = dice_.below(8); pieces > 0; --pieces) text += random_piece();
    return text;
  }

  void fill_memory() {
    const int capacity = options_.is("monitors", "4")   ? 252
                         : options_.is("monitors", "2") ? 508
                                                        : 1020;
    const std::string piece =
        dice_.pick({"ABCDEFG", "ABCDEF\t", "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789\x1F...\x1E"});
    std::string text;
    while (static_cast<int>(text.size()) < capacity) text += piece;
    deliver(text.substr(0, capacity - dice_.below(12)), false);
  }

  // The Sanders has no cursor address: only stored codes lead down the screen.
  void go_near_the_bottom() {
    deliver(std::string(dice_.between(4, 6), VT) + std::string(dice_.below(5), CR), false);
  }

  // A stray frame is for another control of the same multiplexor.
  MultiplexorDialect multiplexor(bool may_stray) {
    LineRules rules = dialect_->rules();
    if (may_stray && dice_.percent(8)) rules.address[1] = '~';
    return MultiplexorDialect(rules);
  }

  // Selects the terminal, and returns what comes before the text.
  Text select(bool may_stray) {
    if (multiplexor_) {
      const char instruction = dice_.letter_of("qst");
      const MultiplexorDialect dialect = multiplexor(may_stray);
      return dialect.opening_for(instruction, dice_.letter_of(may_stray ? "0011112345" : "0"));
    }
    if (!multipoint_ || dice_.percent(30)) {
      say(dialect_->select());
    } else {
      say(MultipointDialect(dialect_->rules()).fast_select(dice_.letter_of("sst")));
    }
    return dialect_->opening();
  }

  void deliver(const std::string& text, bool may_fail) {
    Text block = select(may_fail) + plain_text(text);
    if (may_fail && dice_.percent(10)) block[dice_.below(block.size())].bad_parity = true;
    if (may_fail && dice_.percent(12)) {
      say(std::exchange(block, {}));
      coverage_.count("keys during a message");
      strike(dice_.pick({Key::Break, Key::Break, Key::Local, Key::Xmt, Key::Home}));
      if (dice_.percent(50)) return static_cast<void>(say(Dialect::end()));
    }
    block = block + dialect_->closing();
    if (block.back().is_check() && may_fail && dice_.percent(8)) {
      block.back().kind = Piece::Kind::BadBcc;
    }
    if (dialect_->parse(say(block)).kind == Answer::Kind::Nak) coverage_.count("messages refused");
    say(Dialect::end());
  }

  // Messages in one burst, most of which ask for a print. The pauses leave time for the answers.
  void interrupt_prints() {
    if (!multiplexor_) say(dialect_->select());
    Text burst;
    for (int messages = dice_.between(2, 4); messages > 0; --messages) {
      const Text opening = multiplexor_
                               ? multiplexor(false).opening_for('q', dice_.letter_of("011234"))
                               : dialect_->opening();
      std::string text = {FF};
      for (int n = dice_.below(prints_slowly_ ? 3 : 30); n > 0; --n) {
        text += dice_.percent(20) ? dice_.pick({CR, CR, HT}) : dice_.character('A', 'Z');
      }
      if (dice_.percent(messages > 1 ? 90 : 40)) text += {ESC, ';'};
      burst = burst + opening + plain_text(text) + dialect_->closing();
      burst.insert(burst.end(), dice_.between(12, 40), {Piece::Kind::Character, NUL});
    }
    say(burst);
    say(Dialect::end());
  }

  void fetch() {
    if (say(multiplexor_ ? multiplexor(true).poll() : dialect_->poll()).size() < 2) return;
    coverage_.count("messages sent");
    if (dice_.percent(10)) say(Dialect::refusal());
    if (dice_.percent(10)) strike(dice_.pick({Key::Local, Key::Xmt}));
    say(plain_text(dice_.percent(90) ? ACK : EOT));
  }

  Trial& trial_;
  Dice& dice_;
  Coverage& coverage_;
  const Configuration& options_;
  std::unique_ptr<Dialect> dialect_;
  bool sanders_;
  bool multiplexor_;
  bool multipoint_;
  bool prints_slowly_;
  bool fast_;
};

class StreamTrial final : public Trial {
 public:
  using Trial::Trial;

  void play_randomly(size_t length, Dice& dice, Coverage& coverage) override {
    StreamTraffic(*this, dice, coverage).play(length);
  }
};

}  // namespace

Traffic stream_traffic() {
  return {
      start_trial<StreamTrial>,
      {"steps under a format", "steps in the error phase", "steps in the last row",
       "steps with a full memory", "keys during a message", "messages refused", "messages sent"}};
}

}  // namespace blockterm::fuzz
