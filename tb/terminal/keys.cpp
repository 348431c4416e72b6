#include "terminal/keys.hpp"

#include <utility>

#include "support/text.hpp"

namespace blockterm {
namespace {

const std::vector<std::pair<std::string, Key>>& named_keys() {
  static const auto keys = [] {
    std::vector<std::pair<std::string, Key>> all = {{"XMT", Key::Xmt},
                                                    {"RCV", Key::Rcv},
                                                    {"LOCAL", Key::Local},
                                                    {"SPCFY", Key::Spcfy},
                                                    {"CTRL", Key::Ctrl},
                                                    {"CTRLLOCK", Key::CtrlLock},
                                                    {"HOME", Key::Home},
                                                    {"CLEAR", Key::Clear},
                                                    {"RETURN", Key::Return},
                                                    {"TAB", Key::Tab},
                                                    {"RTAB", Key::Rtab},
                                                    {"TABSET", Key::TabSet},
                                                    {"SKIP", Key::Skip},
                                                    {"UP", Key::Up},
                                                    {"DOWN", Key::Down},
                                                    {"LEFT", Key::Left},
                                                    {"RIGHT", Key::Right},
                                                    {"ETX", Key::Etx},
                                                    {"US", Key::Us},
                                                    {"RS", Key::Rs},
                                                    {"GS", Key::Gs},
                                                    {"EOL", Key::Eol},
                                                    {"EOP", Key::Eop},
                                                    {"INSCHAR", Key::InsChar},
                                                    {"DELCHAR", Key::DelChar},
                                                    {"INSLINE", Key::InsLine},
                                                    {"DELLINE", Key::DelLine},
                                                    {"SHIFT", Key::Shift},
                                                    {"SHIFTLOCK", Key::ShiftLock},
                                                    {"PADCOMMA", Key::PadComma},
                                                    {"PADMINUS", Key::PadMinus},
                                                    {"PADPOINT", Key::PadPoint}};
    int code = static_cast<int>(Key::LineFeed);
    for (const char* name : {"LF", "RUBOUT", "REMOTE", "BREAK", "PRINT", "HEREIS", "EOT", "ESC",
                             "BFK1", "BFK2", "CLEARMEM"}) {
      all.emplace_back(name, static_cast<Key>(code++));
    }
    code = static_cast<int>(Key::FrameSend);
    for (const char* name :
         {"FRAME", "PRINTALL", "REPORT", "ENQ", "REPEAT", "ERROR", "RESET", "DISCONNECT", "VTAB",
          "TABDEL", "MONITOR", "ERASE", "FORMAT", "TYPE", "CONV"}) {
      all.emplace_back(name, static_cast<Key>(code++));
    }
    for (int digit = 0; digit <= 9; ++digit) {
      all.emplace_back("PAD" + std::to_string(digit),
                       static_cast<Key>(static_cast<int>(Key::Pad0) + digit));
    }
    return all;
  }();
  return keys;
}

}  // namespace

std::optional<Key> key_named(std::string_view name) {
  const std::string upper = to_upper(name);
  for (const auto& [candidate, key] : named_keys()) {
    if (candidate == upper) return key;
  }
  return std::nullopt;
}

std::vector<std::string> key_names() {
  std::vector<std::string> names;
  for (const auto& entry : named_keys()) names.push_back(entry.first);
  return names;
}

std::string name_of(Key key) {
  for (const auto& [name, candidate] : named_keys()) {
    if (candidate == key) return name;
  }
  return key == character_key(' ') ? "<SP>" : printable(std::string(1, static_cast<char>(key)));
}

}  // namespace blockterm
