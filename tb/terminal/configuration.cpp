#include "terminal/configuration.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "support/ascii.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "terminal/family_spec.hpp"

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
  const size_t most = option.character_registers.size(), fewest = option.may_be_shorter ? 1 : most;
  if (characters.size() < fewest || characters.size() > most) refuse_value(option, value);

  using namespace ascii;
  const std::string framing =
      option.takes_framing ? std::string{EOT} : std::string{NUL, SOH, STX, ETX, EOT, ENQ, SYN};
  std::vector<Bits> bits;
  for (const char c : characters) {
    const auto code = static_cast<std::uint8_t>(c);
    if (code > 0x7F || framing.find(c) != std::string::npos) {
      throw InputError(fmt::format("{} cannot hold {}: it takes 7-bit characters other than {}",
                                   option.name, printable({&c, 1}), printable(framing)));
    }
    bits.push_back({option.character_registers[bits.size()], 0xFF, code});
  }
  while (bits.size() < most) bits.push_back({option.character_registers[bits.size()], 0xFF, 0});
  return bits;
}

// Defaults, under what the chosen presets imply, under the settings themselves.
std::map<std::string, std::string> resolve(const Model& model,
                                           const std::vector<Setting>& settings) {
  std::map<std::string, std::string> chosen;
  for (const Setting& setting : settings) {
    const Option& option = option_named(setting.name, model);
    bits_of(option, setting.value);
    chosen[option.name] = setting.value;
  }
  std::map<std::string, std::string> values;
  while (values.size() < chosen.size()) {  // what is implied may imply more
    values = chosen;
    for (const auto& [name, value] : values) {
      if (const Choice* choice = find_choice(option_named(name, model), value)) {
        for (const Setting& implied : choice->implies) chosen.emplace(implied.name, implied.value);
      }
    }
  }
  for (const Option& option : option_table(model))
    values.emplace(option.name, option.default_value);
  return values;
}

const Option* find_option(std::string_view name, const Model& model) {
  const std::string lower = to_lower(name);
  for (const Option& option : option_table(model)) {
    if (option.name == lower) return &option;
  }
  return nullptr;
}

// The model may not be known yet, so any will do that has this choice.
const Option& likeliest_option(std::string_view name, std::string_view value, const Model& likely) {
  const Option* best = find_option(name, likely);
  for (const Model& model : models()) {
    const Option* option = find_option(name, model);
    if (option != nullptr && (best == nullptr || find_choice(*option, value) != nullptr))
      best = option;
  }
  return best != nullptr ? *best : option_named(name, likely);
}

Setting checked_setting(std::string_view name, std::string_view value, const Model& likely) {
  const Option& option = likeliest_option(name, value, likely);
  Setting setting{option.name, std::string(value)};
  bits_of(option, setting.value);
  return setting;
}

}  // namespace

const Option& option_named(std::string_view name, const Model& model) {
  if (const Option* option = find_option(name, model)) return *option;
  std::vector<std::string> names;
  for (const Option& option : option_table(model)) names.push_back(option.name);
  std::vector<std::string> all_names = names;
  for (const Model& other : models()) {
    if (find_option(name, other) != nullptr) {
      throw InputError(fmt::format("{} is an option of {}, not of {}, whose options are {}", name,
                                   other.name, model.name, fmt::join(names, ", ")));
    }
    for (const Option& option : option_table(other)) all_names.push_back(option.name);
  }
  throw InputError(fmt::format("unknown option '{}'{}; the options of {} are {}", name,
                               did_you_mean(name, all_names), model.name, fmt::join(names, ", ")));
}

Setting parse_exact_setting(std::string_view text, const Model& likely) {
  const size_t equals = text.find('=');
  if (equals == std::string_view::npos) {
    throw InputError(fmt::format("'{}' is not of the form NAME=VALUE", text));
  }
  return checked_setting(text.substr(0, equals), text.substr(equals + 1), likely);
}

Setting parse_setting(std::string_view text, const Model& likely) {
  const size_t equals = text.find('=');
  try {
    return parse_exact_setting(text, likely);
  } catch (const InputError&) {
    if (equals == std::string_view::npos) throw;
  }
  const std::string_view name = trimmed(text.substr(0, equals));
  const std::string_view written = trimmed(text.substr(equals + 1));
  const std::string_view value = unquoted(written), state = as_on_or_off(value);
  const Option& option = likeliest_option(name, state, likely);
  const bool is_text = value != written && !option.character_registers.empty();
  return checked_setting(name, !is_text && find_choice(option, state) ? state : value, likely);
}

Configuration::Configuration(const Model& model, const std::vector<Setting>& settings)
    : model_(&model) {
  if (model.series->preset_registers != nullptr) model.series->preset_registers(model, registers_);
  const auto values = resolve(model, settings);
  const bool ibm3270 = has("procedure") && to_lower(values.at("procedure")) == "ibm3270";
  for (const Option& option : option_table(model)) {
    if (option.scope == (ibm3270 ? Option::Scope::NotIbm3270 : Option::Scope::Ibm3270)) continue;
    apply(option, values.at(option.name));
  }
  model.series->check(*this);
}

void Configuration::apply(const Option& option, const std::string& value) {
  for (const Bits& bits : bits_of(option, value)) {
    std::uint8_t& target = registers_.at(bits.address - kFirstRegister);
    target = (target & ~bits.mask) | bits.value;
  }
}

void Configuration::load_registers(const std::vector<std::uint8_t>& values) {
  for (size_t i = 0; i < values.size(); ++i) registers_.at(i) = values[i];
}

std::string Configuration::value(std::string_view option) const {
  const Option& found = option_named(option, *model_);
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
  return found.may_be_shorter ? characters.substr(0, characters.find(ascii::NUL)) : characters;
}

bool Configuration::is(std::string_view option, std::string_view choice) const {
  const auto offers = [&](const Model& model) {
    const Option* found = find_option(option, model);
    return found != nullptr && find_choice(*found, choice) != nullptr;
  };
  if (offers(*model_)) return value(option) == choice;
  if (std::any_of(models().begin(), models().end(), offers)) return false;
  throw std::logic_error(fmt::format("option {} has no choice {}", option, choice));
}

bool Configuration::has(std::string_view option) const {
  return find_option(option, *model_) != nullptr;
}

int Configuration::baud() const {
  if (!has("speed-dial") || is("speed-dial", "off")) {
    const std::string listed = value("baud");
    if (!listed.empty()) return std::stoi(listed);
    const int crystal = (register_at(0xA3) & 0x10) != 0 ? 1'344'000 : 921'600;
    constexpr std::array kDividers = {1, 16, 64, 64};
    const int period = (257 - register_at(0x81)) * kDividers.at(register_at(0x8C) & 3);
    return (crystal + period / 2) / period;
  }
  constexpr std::array kDialRates = {75, 150, 200, 300, 600, 1200, 1800};
  const int rate = kDialRates.at(std::stoi(value("speed-dial")) - 1);
  return rate == 1800 && is("line", "sync") ? 2400 : rate;
}

std::string_view Configuration::poll_and_select() const {
  return is("poll-characters", "optional") ? "{|" : "pq";
}

std::string Configuration::aid_bytes() const {
  constexpr std::string_view kStandard = "'  ";
  constexpr int kFirstDummyByte = 0x8E;
  std::string bytes;
  for (int i = 0; i < static_cast<int>(kStandard.size()); ++i) {
    const int dummy = has("dummy-bytes") ? register_at(kFirstDummyByte + i) & 0x7F : 0;
    if (dummy >= ' ') {
      bytes += static_cast<char>(dummy);
    } else if (on("aid")) {
      bytes += kStandard[i];
    }
  }
  return bytes;
}

void Configuration::move_switch(const Setting& setting) {
  const Option& option = option_named(setting.name, *model_);
  if (!option.is_switch) {
    std::vector<std::string> switches;
    for (const Option& each : option_table(*model_)) {
      if (each.is_switch) switches.push_back(each.name);
    }
    throw InputError(fmt::format("{} is fixed at power-on; the switches are {}", option.name,
                                 fmt::join(switches, ", ")));
  }
  apply(option, setting.value);
}

}  // namespace blockterm
