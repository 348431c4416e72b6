#include "terminal/option_builders.hpp"

#include <utility>

namespace blockterm::options {

Bits field(int address, int low_bit, int width, int value) {
  return {address, static_cast<std::uint8_t>(((1 << width) - 1) << low_bit),
          static_cast<std::uint8_t>(value << low_bit)};
}
Bits bit(int address, int number, int value) { return field(address, number, 1, value); }
Bits byte(int address, int value) { return field(address, 0, 8, value); }

Option choice(std::string name, std::string help, std::vector<Choice> choices) {
  std::string first = choices.front().name;
  return {std::move(name), std::move(help), std::move(first), std::move(choices)};
}

Option numbered(std::string name, std::string help, int address, int low_bit, int width,
                const std::vector<std::string>& values) {
  std::vector<Choice> choices;
  choices.reserve(values.size());
  for (const std::string& value : values) {
    choices.push_back({value, {field(address, low_bit, width, static_cast<int>(choices.size()))}});
  }
  return choice(std::move(name), std::move(help), std::move(choices));
}

Option off_on(std::string name, std::string help, int address, int number) {
  return numbered(std::move(name), std::move(help), address, number, 1, {"off", "on"});
}

Option on_off(std::string name, std::string help, int address, int number) {
  return choice(std::move(name), std::move(help),
                {{"on", {bit(address, number, 1)}}, {"off", {bit(address, number, 0)}}});
}

Option as_switch(Option option) {
  option.is_switch = true;
  return option;
}

Option characters(std::string name, std::string help, std::string default_value,
                  std::vector<int> registers, Option::Scope scope) {
  std::vector<Choice> choices;
  if (default_value == "off") {
    choices.push_back({"off", {}});
    for (const int address : registers) choices[0].bits.push_back(byte(address, 0x04));
  }
  return {std::move(name),    std::move(help),      std::move(default_value),
          std::move(choices), std::move(registers), scope};
}

Option number_range(std::string name, std::string help, int default_value, int least, int most,
                    int address, int offset) {
  Option option{std::move(name), std::move(help), std::to_string(default_value), {}};
  for (int number = least; number <= most; ++number) {
    option.choices.push_back({std::to_string(number), {byte(address, number + offset)}});
  }
  return option;
}

}  // namespace blockterm::options
