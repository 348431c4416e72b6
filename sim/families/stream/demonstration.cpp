// A stock inquiry on the B9351 or the Sanders 620, laid out with tabs and new lines.
#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "demo/inventory.hpp"
#include "families/stream/spec.hpp"
#include "families/stream/ui.hpp"
#include "line/dialect.hpp"
#include "line/host_station.hpp"
#include "support/ascii.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

using namespace ascii;
using namespace std::chrono_literals;

std::string stock_of(const Part& part) {
  std::string text = fmt::format("{} AT {}\r", part.description, dollars(part.cents));
  for (size_t i = 0; i < kWarehouses.size(); ++i) {
    text += fmt::format("\t{:<12}\t{:>6}\r", kWarehouses.at(i), part.on_hand.at(i));
  }
  return text;
}

// The whole screen, with the answer to `inquiry` if there was one.
std::string inquiry_screen(Inventory& inventory, std::string_view inquiry) {
  std::string text = "\f\t\tINVENTORY STATUS\r\rPART NO.\tDESCRIPTION\r";
  constexpr size_t kListedParts = 10;
  for (size_t i = 0; i < std::min(kListedParts, inventory.parts().size()); ++i) {
    text +=
        fmt::format("{}\t\t{}\r", inventory.parts()[i].number, inventory.parts()[i].description);
  }
  text += fmt::format("\rWHICH PART? {}     {}\r\r", US, RS);
  if (const Part* part = inventory.find(inquiry)) {
    text += stock_of(*part);
  } else if (!inquiry.empty()) {
    text += "THERE IS NO SUCH PART";
  }
  return text + ESC + 'W';
}

class StreamDemonstration final : public Demonstration {
 public:
  explicit StreamDemonstration(const Configuration& configuration)
      : configuration_(configuration), dialect_(make_dialect(LineRules::of(configuration))) {}

  void play(Terminal& terminal, const Narrate& narrate) override {
    if (configuration_.on("contention")) throw InputError("the demo needs contention=off");
    if (configuration_.is("monitors", "4"))
      throw InputError("the demo needs 508 characters of memory");
    HostStation host(configuration_, terminal);
    narrate("The host sends a form. Tabs and new lines stand for its blanks.");
    host.deliver(plain_text(inquiry_screen(inventory_, "")));

    narrate("The operator types T2400 and XMT. The host collects the field.");
    for (const char c : std::string_view("T2400")) terminal.strike(character_key(c), kShortStroke);
    terminal.strike(Key::Xmt, kShortStroke);
    terminal.take_sent();  // the bid, on a point-to-point line
    const std::optional<std::string> field = host.fetch();
    if (!field) throw CheckFailure("the terminal has nothing to send");

    narrate("The host answers.");
    host.deliver(plain_text(inquiry_screen(inventory_, *field)));
  }

  std::string open(Typist& /*typist*/) override {
    const char* procedure = is_sanders(configuration_.model()) ? "response" : "multipoint";
    if (!configuration_.is("procedure", procedure) || configuration_.on("contention") ||
        configuration_.is("xmno", "01") || configuration_.is("xmno", "@A")) {
      throw InputError(
          fmt::format("in a window the demo needs plain procedure={}; add --headless", procedure));
    }
    return "type a part number; F4 is XMT";
  }

  // Each answer leads to the next transmission. After a silence the host starts its turn again.
  std::string serve(std::string_view from_terminal, Duration now) override {
    heard_ += from_terminal;
    if (!from_terminal.empty()) deadline_ = now + 200ms;
    std::string next = dialect_->encode(next_transmission(now));
    if (next.empty()) return next;
    heard_.clear();
    constexpr int kBitsPerCharacter = 10;
    deadline_ =
        now + 500ms +
        Duration(1s) * static_cast<int>(next.size()) * kBitsPerCharacter / configuration_.baud();
    return next;
  }

 private:
  // Nothing, while an answer may still come.
  Text next_transmission(Duration now) {
    const Answer answer = dialect_->parse(heard_);
    if (answer.is_block()) {
      inquiry_ = answer.text;
      return dialect_->acknowledgement(1);
    }
    if (answer.kind == Answer::Kind::Ack) {
      if (!inquiry_) return Dialect::end();
      const std::string inquiry = *std::exchange(inquiry_, {});
      return dialect_->message(plain_text(inquiry_screen(inventory_, inquiry)));
    }
    if (now < deadline_) return {};
    return inquiry_ ? dialect_->select() : dialect_->poll();
  }

  const Configuration& configuration_;
  std::unique_ptr<Dialect> dialect_;
  Inventory inventory_;
  std::optional<std::string> inquiry_ = "";  // that has yet to be answered
  std::string heard_;
  Duration deadline_{};
};

}  // namespace

std::unique_ptr<Demonstration> stream_demonstration(const Configuration& configuration) {
  return std::make_unique<StreamDemonstration>(configuration);
}

}  // namespace blockterm
