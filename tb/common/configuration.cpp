#include "common/configuration.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "common/ascii.hpp"
#include "common/errors.hpp"
#include "common/text.hpp"

namespace blockterm {
namespace {

const Choice* find_choice(const Option& option, std::string_view value) {
  for (const Choice& choice : option.choices) {
    if (to_lower(choice.name) == to_lower(value)) return &choice;
  }
  return nullptr;
}

[[noreturn]] void refuse_value(const Option& option, const std::string& value) {
  std::vector<std::string> names;
  names.reserve(option.choices.size());
  for (const Choice& choice : option.choices) names.push_back(choice.name);
  throw InputError(fmt::format("'{}' is no value of {}{}; the values are {}", value, option.name,
                               did_you_mean(value, names), describe_values(option)));
}

std::vector<Bits> bits_of(const Option& option, const std::string& value) {
  if (const Choice* choice = find_choice(option, value)) return choice->bits;
  if (option.character_registers.empty()) refuse_value(option, value);
  const std::string characters = decode_characters(value);
  if (characters.size() != option.character_registers.size()) refuse_value(option, value);

  using namespace ascii;
  const std::string framing = {NUL, SOH, STX, ETX, EOT, ENQ, SYN};
  std::vector<Bits> bits;
  for (const char c : characters) {
    const auto code = static_cast<std::uint8_t>(c);
    if (code > 0x7F || framing.find(c) != std::string::npos) {
      throw InputError(fmt::format("{} cannot hold {}: it takes 7-bit characters other than {}",
                                   option.name, printable({&c, 1}), printable(framing)));
    }
    bits.push_back({option.character_registers[bits.size()], 0xFF, code});
  }
  return bits;
}

// Defaults, under what the chosen presets imply, under the settings themselves.
std::map<std::string, std::string> resolve(const std::vector<Setting>& settings) {
  std::map<std::string, std::string> chosen;
  for (const Setting& setting : settings) {
    const Option& option = option_named(setting.name);
    bits_of(option, setting.value);
    chosen[option.name] = setting.value;
  }
  std::map<std::string, std::string> values = chosen;
  for (const auto& [name, value] : chosen) {
    if (const Choice* choice = find_choice(option_named(name), value)) {
      for (const Setting& implied : choice->implies) values.emplace(implied.name, implied.value);
    }
  }
  for (const Option& option : option_table()) values.emplace(option.name, option.default_value);
  return values;
}

}  // namespace

const Option& option_named(std::string_view name) {
  const std::string lower = to_lower(name);
  for (const Option& option : option_table()) {
    if (option.name == lower) return option;
  }
  std::vector<std::string> names;
  for (const Option& option : option_table()) names.push_back(option.name);
  throw InputError(fmt::format("unknown option '{}'{}; the options are {}", name,
                               did_you_mean(name, names), fmt::join(names, ", ")));
}

Setting parse_setting(std::string_view text) {
  const size_t equals = text.find('=');
  if (equals == std::string_view::npos) {
    throw InputError(fmt::format("'{}' is not of the form NAME=VALUE", text));
  }
  const Option& option = option_named(text.substr(0, equals));
  Setting setting{option.name, std::string(text.substr(equals + 1))};
  bits_of(option, setting.value);
  return setting;
}

Configuration::Configuration(const Model& model, const std::vector<Setting>& settings)
    : model_(&model) {
  constexpr int kSevenBitsEvenParity = 0x08;
  constexpr int kAlarmCellsFromEnd = 8;
  for (const auto& [address, value] : {std::pair{0x84, model.rows - 1},
                                       {0x85, model.columns - 1},
                                       {0x8C, kSevenBitsEvenParity},
                                       {0x97, model.columns - kAlarmCellsFromEnd},
                                       {0x98, model.rows - 1}}) {
    registers_.at(address - kFirstRegister) = static_cast<std::uint8_t>(value);
  }
  const auto values = resolve(settings);
  const bool ibm3270 = to_lower(values.at("procedure")) == "ibm3270";
  for (const Option& option : option_table()) {
    if (option.scope == (ibm3270 ? Option::Scope::NotIbm3270 : Option::Scope::Ibm3270)) continue;
    apply(option, values.at(option.name));
  }
  check_combination();
}

void Configuration::apply(const Option& option, const std::string& value) {
  for (const Bits& bits : bits_of(option, value)) {
    std::uint8_t& target = registers_.at(bits.address - kFirstRegister);
    target = (target & ~bits.mask) | bits.value;
  }
}

void Configuration::check_combination() const {
  const bool ibm3270 = is("procedure", "ibm3270");
  if (ibm3270 && is("line", "async")) throw InputError("procedure=ibm3270 needs line=sync");
  if (!ibm3270 && is("code", "ebcdic")) throw InputError("code=ebcdic needs procedure=ibm3270");
  if (ibm3270 && value("poll-address") == value("select-address")) {
    throw InputError("poll-address and select-address must differ");
  }
  if (!is("interface", "rs232") && is("line", "sync")) {
    throw InputError(fmt::format("interface={} needs line=async", value("interface")));
  }
}

std::string Configuration::value(std::string_view option) const {
  const Option& found = option_named(option);
  const auto holds = [this](const Bits& bits) {
    return (registers_.at(bits.address - kFirstRegister) & bits.mask) == bits.value;
  };
  for (const Choice& choice : found.choices) {
    if (std::all_of(choice.bits.begin(), choice.bits.end(), holds)) return choice.name;
  }
  std::string characters;
  for (const int address : found.character_registers) {
    characters += static_cast<char>(registers_.at(address - kFirstRegister));
  }
  return characters;
}

bool Configuration::is(std::string_view option, std::string_view choice) const {
  if (find_choice(option_named(option), choice) == nullptr) {
    throw std::logic_error(fmt::format("option {} has no choice {}", option, choice));
  }
  return value(option) == choice;
}

int Configuration::baud() const {
  if (is("speed-dial", "off")) return std::stoi(value("baud"));
  constexpr std::array kDialRates = {75, 150, 200, 300, 600, 1200, 1800};
  const int rate = kDialRates.at(std::stoi(value("speed-dial")) - 1);
  return rate == 1800 && is("line", "sync") ? 2400 : rate;
}

void Configuration::move_switch(const Setting& setting) {
  const Option& option = option_named(setting.name);
  if (!option.is_switch) {
    std::vector<std::string> switches;
    for (const Option& each : option_table()) {
      if (each.is_switch) switches.push_back(each.name);
    }
    throw InputError(fmt::format("{} is fixed at power-on; the switches are {}", option.name,
                                 fmt::join(switches, ", ")));
  }
  apply(option, setting.value);
}

}  // namespace blockterm
