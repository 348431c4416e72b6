#include "random/random_setup.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "support/ascii.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm::fuzz {
namespace {

using namespace ascii;

constexpr int kUsualChance = 22;
constexpr int kPlainChance = 50;  // the other families have few options
constexpr int kAttempts = 1000;

// How often in a hundred an option is drawn at all. The rare ones are slow to simulate or leave
// most of the terminal unused.
int chance_of(const Option& option) {
  static const std::map<std::string, int> chances = {
      {"procedure", 100},     {"baud", 100},
      {"line", 50},           {"code", 90},
      {"xmno", 60},           {"aid", 60},
      {"group-select", 60},   {"group-poll", 60},
      {"xmt-range", 60},      {"forms-xmt-range", 60},
      {"tab-identifier", 70}, {"field-overflow-inhibit", 60},
      {"delimiters", 40},     {"dc2", 40},
      {"internal-cts", 5},    {"speed-dial", 3},
      {"keyboard", 5},        {"security-lock", 3},
      {"saturation", 3},      {"parity-defeat", 10},
      {"monitor", 8},         {"turnaround-delay", 3},
      {"fault", 3},           {"buffer", 60},
      {"columns", 50},        {"page-lines", 60},
      {"total-lines", 40},    {"display-lines", 40},
      {"screen-advance", 60}, {"soh-keeps-forms", 60},
      {"wrap-inhibit", 50},   {"printer", 25},
      {"printer-baud", 100},  {"printer-cr-delay", 8},
      {"tape", 25},           {"card-reader", 25},
      {"card-security", 80},  {"card-translation", 80},
      {"printer-state", 8},   {"tape-state", 8}};
  const auto found = chances.find(option.name);
  return found == chances.end() ? kUsualChance : found->second;
}

std::string random_value(const Option& option, Dice& dice) {
  if (option.name == "baud" && dice.percent(94)) {
    return dice.weighted<const char*>({{7, "64000"}, {2, "38400"}, {1, "9600"}});
  }
  if (option.name == "procedure" && dice.percent(25)) {
    return dice.pick({"multipoint", "ibm3270"});
  }
  if ((option.name == "page-lines" || option.name == "alarm-row") && dice.percent(70)) {
    return dice.pick({"1", "2", "3", "4", "8", "12"});
  }
  if (option.name == "printer-baud" && dice.percent(90)) return "9600";
  if (option.name == "printer" && dice.percent(60)) return dice.pick({"a9249", "a9249", "b9354"});
  if (option.name == "tape" && dice.percent(75)) return "mini-disk";
  if (option.name == "delimiters") {
    return dice.pick({"[]", "[]", "{}", "{}", "[[", "<RS><US>", "W|", "<CR><ESC>", "<GS>a"});
  }
  if (option.character_registers.empty()) return dice.one_of(option.choices).name;
  std::string characters;
  while (characters.size() < option.character_registers.size()) {
    const bool awkward = option.name.find("address") != std::string::npos && dice.percent(30);
    if (!awkward) {
      characters += dice.character(' ', 'o');
    } else if (option.takes_framing && dice.percent(70)) {
      characters += dice.pick({NUL, SOH, STX, ETX, ENQ, BEL, DLE, SYN});
    } else {
      characters += dice.letter_of("[^|");
    }
  }
  return printable(characters);
}

// Nearly always the fastest rate, which is the quickest to simulate.
std::string random_plain_value(const Option& option, Dice& dice) {
  if (option.name == "baud" && dice.percent(94)) {
    int fastest = 0;
    for (const Choice& rate : option.choices) fastest = std::max(fastest, std::stoi(rate.name));
    return std::to_string(fastest);
  }
  return option.character_registers.empty() ? dice.one_of(option.choices).name
                                            : random_value(option, dice);
}

Setup draw(const Constraints& fixed, Dice& dice) {
  Setup setup;
  setup.model =
      fixed.model != nullptr
          ? fixed.model
          : &model_named(dice.pick({"td821", "td822", "td823", "td824", "td830", "td730"}));
  bool ibm3270 = false;
  for (const Option& option : option_table(*setup.model)) {
    const bool td = is_td(*setup.model);
    if (!dice.percent(td || option.name == "baud" ? chance_of(option) : kPlainChance)) continue;
    const Setting setting{option.name, (td ? random_value : random_plain_value)(option, dice)};
    ibm3270 |= setting.value == "ibm3270";
    const bool excluded =
        ibm3270 ? option.name == "line" || option.name == "interface" : option.name == "code";
    if (!excluded) setup.set(setting);
  }
  // The slowest lines cost the most, and the TD820's trials cover them.
  if (setup.model->family == Family::Td830 && dice.percent(97)) {
    setup.set({"baud", dice.weighted<const char*>({{16, "64000"}, {3, "38400"}, {1, "9600"}})});
  }
  for (const Setting& setting : fixed.settings) setup.set(setting);
  return setup;
}

}  // namespace

Setup random_setup(const Constraints& fixed, Dice& dice) {
  for (int attempt = 1;; ++attempt) {
    Setup setup = draw(fixed, dice);
    try {
      const Configuration valid(*setup.model, setup.settings);
      return setup;
    } catch (const InputError&) {
      if (attempt < kAttempts) continue;
      const Configuration fixed_alone(*setup.model, fixed.settings);  // throws the plainer error
      throw;
    }
  }
}

}  // namespace blockterm::fuzz
