#include "scenario/statement.hpp"

#include <fmt/core.h>

#include "support/ascii.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {
namespace {

using namespace statement;

std::string with_text(std::string_view head, const Text& text) {
  return fmt::format("{} \"{}\"", head, to_string(text));
}

// A `#` among other keys would look like the start of a comment.
std::string with_keys(std::string line, const std::vector<Key>& keys) {
  for (const Key& key : keys) {
    const bool hides = key == character_key('#') && &key != &keys.back();
    line += " " + (hides ? "<x23>" : name_of(key));
  }
  return line;
}

std::string line_of(const Host& s) { return with_text("host", s.text); }
std::string line_of(const Reply& s) {
  return s.text.empty() ? "silent" : with_text("reply", s.text);
}
std::string line_of(const Send& s) { return with_text("send", s.text); }
std::string line_of(const Collect& s) { return with_text("collect", s.text); }
std::string line_of(const Printed& s) { return with_text("printed", s.text); }
std::string line_of(const Swipe& s) { return with_text("swipe", s.text); }
std::string line_of(const Record& s) {
  const std::string head = fmt::format("record {} {}", s.drive, s.number);
  if (s.holds == Record::Holds::Data) return with_text(head, s.text);
  return head + (s.holds == Record::Holds::Mark ? " mark" : " end");
}
std::string line_of(const Type& s) { return with_text("type", s.text); }
std::string line_of(const Strike& s) { return with_keys("key", s.keys); }
std::string line_of(const Hold& s) {
  return fmt::format("hold {} {}", name_of(s.key), to_string(s.duration));
}
std::string line_of(const Move& s) { return with_keys(s.down ? "press" : "release", s.keys); }
std::string line_of(const Switch& s) {
  std::string line = "switch";
  for (const Setting& each : s.settings) line += fmt::format(" {}={}", each.name, each.value);
  return line;
}
std::string line_of(const Wait& s) { return "wait " + to_string(s.duration); }
std::string line_of(const Row& s) { return with_text(fmt::format("row {}", s.row), s.text); }
std::string line_of(const Video& s) { return with_text(fmt::format("video {}", s.row), s.pattern); }
std::string line_of(const Cursor& s) { return fmt::format("cursor {} {}", s.column, s.row); }
std::string line_of(const LampIs& s) {
  return fmt::format("lamp {} {}", kLampNames.at(static_cast<size_t>(s.lamp)), s.on ? "on" : "off");
}
std::string line_of(const Alarms& s) { return fmt::format("alarms {}", s.count); }

template <typename Kind, typename = void>
constexpr bool kHasText = false;
template <typename Kind>
constexpr bool kHasText<Kind, std::void_t<decltype(Kind::text)>> = true;

template <typename Kind>
std::string line_in(const CharacterSet& set, const Kind& statement) {
  std::string line = line_of(statement);
  if constexpr (kHasText<Kind>) {
    if (statement.text.empty()) return line;
    line.replace(line.find('"') + 1, std::string::npos, to_string(statement.text, set) + '"');
  }
  return line;
}

}  // namespace

std::string to_string(const Statement& statement, const CharacterSet& set) {
  return std::visit([&set](const auto& each) { return line_in(set, each); }, statement);
}

std::string to_string(Duration duration) {
  const auto count = duration.count();
  if (count % 1000000 == 0) return fmt::format("{}s", count / 1000000);
  if (count % 1000 == 0) return fmt::format("{}ms", count / 1000);
  return fmt::format("{}us", count);
}

std::vector<Key> keys_that_type(char c, const Model& model) {
  using namespace ascii;
  if (c == CR) return {Key::Return};
  if (c == HT) return {Key::Tab};
  const bool has_key = c >= ' ' || c == ETX || c == US || c == RS || c == GS;
  if (has_key || !model.series->has.control_by_ctrl_h) return {character_key(c)};
  return {Key::Ctrl, character_key('H'), character_key(static_cast<char>(c + ' '))};
}

bool is_check(const Statement& statement) {
  return is_one_of<Reply, Row, Video, Cursor, LampIs, Alarms, Printed, Record>(statement);
}

}  // namespace blockterm
