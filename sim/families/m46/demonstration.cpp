// A stock inquiry on the M46-102. The host echoes the keys and, on XMT, reads the page.
#include <fmt/core.h>

#include <utility>

#include "demo/inventory.hpp"
#include "families/m46/codes.hpp"
#include "families/m46/ui.hpp"
#include "support/ascii.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm {
namespace {

using namespace ascii;
using namespace m46;

constexpr int kLabelColumn = 2, kFieldColumn = 16, kFieldRow = 3, kFieldWidth = 8, kAnswerRow = 6;
constexpr int kAnswerWidth = 60;

std::string at(int column, int row) { return LCA + cursor_address(column, row); }

// All is protected but one field. The ETX behind it keeps the message short.
std::string form() {
  return std::string{LOCK, CM, SPS} + at(kLabelColumn, 1) + "INTERDATA M46-102    STOCK INQUIRY" +
         at(kLabelColumn, kFieldRow) + "PART NUMBER [" + at(kFieldColumn - 1, kFieldRow) + EPS +
         at(kFieldColumn + kFieldWidth, kFieldRow) + SPS + ETX + "]" + at(kLabelColumn, kRows - 2) +
         "TYPE A PART NUMBER, SUCH AS T2400, AND PRESS " + SBS + "XMT" + EBS + HOME + REL;
}

class M46Demonstration final : public Demonstration {
 public:
  explicit M46Demonstration(const Configuration& configuration)
      : echoes_(configuration.is("duplex", "full")),
        // An inhibited terminal hears nothing until just after its message.
        fill_(configuration.on("receive-inhibit") ? 2 : 0, DEL) {}

  void play(Terminal& terminal, const Narrate& narrate) override {
    const auto converse = [this, &terminal] {
      for (std::string text; !(text = serve(terminal.take_sent(), terminal.now())).empty();) {
        Burst burst;
        for (const char c : text) burst.push_back({c});
        terminal.receive(burst);
      }
    };
    narrate("The host locks the keyboard, draws a protected form and releases the keyboard.");
    converse();
    narrate("The operator types T2400.");
    for (const char c : std::string_view("T2400")) {
      terminal.strike(character_key(c), {});
      converse();
    }
    narrate("The operator presses XMT. The host reads the field, and answers.");
    terminal.strike(Key::Xmt, {});
    converse();
    if (reading_) throw CheckFailure("the terminal has not sent the field");
    constexpr Duration kBlinkPeriod = std::chrono::milliseconds(500);
    terminal.wait((kBlinkPeriod + kBlinkPeriod / 8 - terminal.now() % kBlinkPeriod) % kBlinkPeriod);
  }

  std::string open(Typist& /*typist*/) override { return "F4 is XMT"; }

  std::string serve(std::string_view from_terminal, Duration /*now*/) override {
    std::string out = std::exchange(opening_, {});
    for (const char c : from_terminal) out += reading_ ? read(c) : take_key(c);
    return out;
  }

 private:
  std::string take_key(char c) {
    if (c == CM) return form();
    reading_ = c == XMIT || c == OTHER_XMIT;
    if (reading_) return LOCK + at(kFieldColumn, kFieldRow) + XMIT;
    return echoes_ ? std::string{c} : "";
  }

  std::string read(char c) {
    field_ += c;
    reading_ = c != ETX;
    if (reading_) return {};
    const std::string field = std::exchange(field_, {});
    const std::string number = field.substr(0, field.find_first_of({' ', SPS, ETX}));
    return fill_ + at(kLabelColumn, kAnswerRow) +
           fmt::format("{:{}}", answer(number), kAnswerWidth) + HOME + REL;
  }

  std::string answer(const std::string& number) {
    const Part* part = inventory_.find(number);
    if (part == nullptr) return fmt::format("THERE IS NO PART '{}'", number);
    return to_upper(
        fmt::format("{}  {}  {} IN STOCK", number, part->description, part->total_on_hand()));
  }

  bool echoes_;
  std::string fill_;
  Inventory inventory_;
  std::string opening_ = form();
  bool reading_ = false;
  std::string field_;
};

}  // namespace

std::unique_ptr<Demonstration> m46_demonstration(const Configuration& configuration) {
  return std::make_unique<M46Demonstration>(configuration);
}

}  // namespace blockterm
