#include <fmt/core.h>

#include "support/ascii.hpp"
#include "support/errors.hpp"
#include "terminal/family_spec.hpp"
#include "terminal/option_builders.hpp"

namespace blockterm {
namespace {

void check_line_and_video(const Configuration& options) {
  const bool ibm3270 = options.is("procedure", "ibm3270");
  if (ibm3270 && options.is("line", "async")) throw InputError("procedure=ibm3270 needs line=sync");
  if (!ibm3270 && options.is("code", "ebcdic"))
    throw InputError("code=ebcdic needs procedure=ibm3270");
  if (ibm3270 && options.value("poll-address") == options.value("select-address")) {
    throw InputError("poll-address and select-address must differ");
  }
  if (options.is("charset", "katakana") !=
      (option_named("charset", options.model()).default_value == "katakana")) {
    throw InputError("td823 and td824 have only charset=katakana, and no other model has it");
  }
  check_video(options);
  if (!options.is("interface", "rs232") && options.is("line", "sync")) {
    throw InputError(fmt::format("interface={} needs line=async", options.value("interface")));
  }
}

void check_td830(const Configuration& options) {
  check_line_and_video(options);
  const std::string addresses = {static_cast<char>(options.register_at(0x89)),
                                 static_cast<char>(options.register_at(0x8A))};
  if (options.is("line", "sync") && addresses.find(ascii::SYN) != std::string::npos) {
    throw InputError("<SYN> cannot be an address with line=sync, which leaves every SYN out");
  }
  const auto number = [&options](const char* option) { return std::stoi(options.value(option)); };
  if (number("total-lines") * number("columns") > number("memory")) {
    throw InputError(fmt::format("total-lines={} of columns={} do not fit in memory={}",
                                 options.value("total-lines"), options.value("columns"),
                                 options.value("memory")));
  }
  if (number("page-lines") > number("total-lines")) {
    throw InputError(fmt::format("page-lines={} is more than total-lines={}",
                                 options.value("page-lines"), options.value("total-lines")));
  }
  if (options.is("memory", "1920") && options.is("buffer", "3000"))
    throw InputError("buffer=3000 needs memory=4000");
}

}  // namespace

FamilyTraits td820_traits() {
  using namespace ascii;
  FamilyTraits traits{"td820", options::td820_table,     check_line_and_video, {},
                      {},      {ETX, US, RS, GS, CR, HT}};
  for (size_t lamp = 0; lamp < kTd820Lamps; ++lamp) traits.lamps.push_back(static_cast<Lamp>(lamp));
  for (const std::string& name : key_names()) {
    const std::optional<Key> key = key_named(name);
    if (key && *key <= Key::Pad9) traits.keys.push_back(*key);
  }
  return traits;
}

FamilyTraits td830_traits() {
  FamilyTraits traits = td820_traits();
  traits.name = "td830";
  traits.options = options::td830_table;
  traits.check = check_td830;
  traits.typed_controls = all_control_characters();
  return traits;
}

}  // namespace blockterm
