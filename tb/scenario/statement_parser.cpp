#include "scenario/statement_parser.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>
#include <utility>

#include "line/wording.hpp"
#include "scenario/card_stripe.hpp"
#include "scenario/cell_picture.hpp"
#include "scenario/setting_list.hpp"
#include "support/ascii.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "support/text_file.hpp"
#include "terminal/devices.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {
namespace {

using namespace statement;

constexpr std::string_view kDigits = "0123456789";

std::string_view take_until(std::string_view& line, std::string_view ends) {
  line = trimmed(line);
  const std::string_view word = line.substr(0, line.find_first_of(ends));
  line = trimmed(line.substr(word.size()));
  return word;
}

std::string joined(const std::vector<std::string>& names) {
  std::string list;
  for (const std::string& name : names) list += (list.empty() ? "" : " ") + name;
  return list;
}

Key parse_key(std::string_view word, const Model& model) {
  const std::optional<Key> named = key_named(word);
  std::vector<std::string> names;
  for (const Key key : model.series->keys) {
    if (key == named) return key;
    names.push_back(name_of(key));
  }
  const std::string character =
      word.size() > 1 && word.front() == '<' ? decode_characters(word) : std::string(word);
  if (character.size() == 1 && static_cast<signed char>(character[0]) >= ' ') {
    return character_key(character[0]);
  }
  throw InputError(fmt::format("unknown key '{}'{}; a key is one character, <SP>, or one of {}",
                               abridged(word), did_you_mean(word, names), joined(names)));
}

// What follows a statement's keyword.
class Operands {
 public:
  Operands(std::string_view rest, std::string_view form, const Configuration& configuration)
      : rest_(rest), form_(form), configuration_(configuration) {}

  const Configuration& configuration() const { return configuration_; }

  std::string_view word() {
    if (rest_.empty()) refuse("something is missing");
    return take_until(rest_, " \t");
  }

  std::string_view rest() {
    if (rest_.empty()) refuse("something is missing");
    return std::exchange(rest_, {});
  }

  const Model& model() const { return configuration_.model(); }

  int row_or_status() {
    return row(model().series->has.status_line ? kStatusRow : most_rows(model()));
  }

  int row(int last) { return number("the row", last); }

  int number(const std::string& what, int last) {
    if (rest_.empty() || rest_.front() == '"') refuse(what + " is missing");
    return static_cast<int>(parse_number(take_keyword(rest_), what, 1, last));
  }

  // Takes the last word if it is this one.
  bool takes(std::string_view keyword) { return to_lower(rest_) == keyword && !rest().empty(); }

  std::vector<Key> keys() {
    std::vector<Key> all = {parse_key(word(), model())};
    while (!rest_.empty()) all.push_back(parse_key(word(), model()));
    return all;
  }

  Text text() { return text(character_set(configuration_), MissingAscii::KeepsItsCode); }
  Text shown_text() { return text(character_set(configuration_), MissingAscii::IsRefused); }

  Text text(const CharacterSet& set, MissingAscii missing) {
    if (rest_.empty() || rest_.front() != '"') refuse("text in double quotes is missing");
    const size_t close = rest_.rfind('"');
    if (close == 0) refuse("the closing quote is missing");
    Text text = parse_text(rest_.substr(1, close - 1), set, missing);
    rest_ = trimmed(rest_.substr(close + 1));
    return text;
  }

  void finish() const {
    if (rest_.empty()) return;
    refuse(fmt::format("unexpected '{}'", abridged(rest_)));
  }

 private:
  [[noreturn]] void refuse(std::string_view cause) const {
    throw InputError(fmt::format("{}; the form is: {}", cause, form_));
  }

  std::string_view rest_;
  std::string_view form_;
  const Configuration& configuration_;
};

std::string spelling(const Piece& piece) { return to_string(Text{{piece.kind, piece.code}}); }

Text without_faults(Text text) {
  for (const Piece& piece : text) {
    if (piece.bad_parity || piece.bad_stop) throw InputError("<PE> and <FE> belong only in host");
  }
  return text;
}

Text only_characters(Text text) {
  for (const Piece& piece : text) {
    if (piece.is_check()) throw InputError(spelling(piece) + " belongs only in host and reply");
  }
  return without_faults(std::move(text));
}

Text line_text(Operands& operands) {
  Text text = operands.text();
  const auto needs_eight_bits = [](const Piece& piece) { return (piece.code & 0x80) != 0; };
  const auto wide = std::find_if(text.begin(), text.end(), needs_eight_bits);
  if (wide != text.end() && !operands.configuration().is("code", "ebcdic")) {
    throw InputError(spelling(*wide) + " does not fit the line's 7 bits; <PE> spoils the parity");
  }
  return text;
}

Statement parse_send(Operands& operands) {
  Text text = only_characters(line_text(operands));
  if (!has_line_procedure(operands.model())) return Host{std::move(text)};
  for (const Piece& piece : text) {
    if (piece.kind == Piece::Kind::Character &&
        (piece.code == ascii::ETX || piece.code == ascii::EOT)) {
      throw InputError(spelling(piece) + " would end the message that send frames; use host");
    }
  }
  return Send{std::move(text)};
}

Statement parse_collect(Operands& operands) {
  if (const Model& model = operands.model(); !has_line_procedure(model)) {
    throw InputError(model.name + " has no line procedure; " + model.series->instead_of_collect);
  }
  return Collect{only_characters(line_text(operands))};
}

template <bool kDown>
Statement parse_move(Operands& operands) {
  const std::vector<Key>& keys = operands.model().series->keys;
  if (std::none_of(keys.begin(), keys.end(), is_encoder_switch)) {
    throw InputError(operands.model().name + " has no key switches to move; use key or hold");
  }
  return Move{operands.keys(), kDown};
}

Statement parse_type(Operands& operands) {
  Text text = only_characters(operands.shown_text());
  const std::string& controls = operands.model().series->typed_controls;
  for (const Piece& piece : text) {
    if (static_cast<signed char>(piece.code) < ' ' &&
        controls.find(piece.code) == std::string::npos) {
      throw InputError(fmt::format("no key types {}; the control characters with a key are {}",
                                   spelling(piece), printable(controls)));
    }
  }
  return Type{std::move(text)};
}

Statement parse_hold(Operands& operands) {
  const Key key = parse_key(operands.word(), operands.model());
  if (is_encoder_switch(key)) {
    throw InputError(name_of(key) + " has no strobe of its own; use press, wait and release");
  }
  return Hold{key, parse_duration(operands.rest())};
}

Statement parse_switch(Operands& operands) {
  Switch result{parse_settings(operands.rest(), operands.model())};
  Configuration trial = operands.configuration();
  for (const Setting& setting : result.settings) trial.move_switch(setting);
  return result;
}

Statement parse_row(Operands& operands) {
  const int row = operands.row_or_status();
  return Row{row, only_characters(operands.shown_text())};
}

Statement parse_video(Operands& operands) {
  const int row = operands.row_or_status();
  Text pattern = only_characters(operands.text(usascii(), MissingAscii::IsRefused));
  const std::string cells = characters_of(pattern);
  const size_t wrong = cells.find_first_not_of(std::string(kCellPictures) + '?');
  if (wrong != std::string::npos) {
    throw InputError(fmt::format("'{}' is none of the pattern characters . # a u r A U R ?",
                                 printable(cells.substr(wrong, 1))));
  }
  const size_t columns = most_columns(operands.model());
  if (cells.empty() || cells.size() > columns) {
    throw InputError(fmt::format("a pattern has 1 to {} cells, not {}", columns, cells.size()));
  }
  return Video{row, std::move(pattern)};
}

Statement parse_cursor(Operands& operands) {
  const auto column =
      parse_number(operands.word(), "the column", 1, most_columns(operands.model()));
  return Cursor{static_cast<int>(column), operands.row(most_rows(operands.model()))};
}

Statement parse_lamp(Operands& operands) {
  const Lamp lamp = lamp_named(operands.word(), operands.model());
  const std::string state = to_lower(as_on_or_off(operands.word()));
  if (state != "on" && state != "off") {
    throw InputError(fmt::format("a lamp is on or off, not '{}'", abridged(state)));
  }
  return LampIs{lamp, state == "on"};
}

Statement parse_alarms(Operands& operands) {
  return Alarms{static_cast<int>(
      parse_number(operands.word(), "the count", 0, std::numeric_limits<int>::max()))};
}

void require_device(const Operands& operands, const char* device, const char* refusal) {
  if (is_fitted(device, operands.configuration())) return;
  throw InputError(fmt::format("{}: no {} is fitted", refusal, device));
}

Statement parse_swipe(Operands& operands) {
  require_device(operands, "card-reader", "swipe has nowhere to put its card");
  Swipe swipe{operands.text()};
  stripe_of(swipe.text);
  return swipe;
}

Statement parse_record(Operands& operands) {
  require_device(operands, "tape", "record has nothing to check");
  const int drive = operands.number("the drive", std::tuple_size_v<TapeDrives>);
  const int number = operands.number("the record", std::numeric_limits<int>::max());
  if (operands.takes("mark")) return Record{drive, number, Record::Holds::Mark, {}};
  if (operands.takes("end")) return Record{drive, number, Record::Holds::End, {}};
  return Record{drive, number, Record::Holds::Data, only_characters(operands.text())};
}

Statement parse_printed(Operands& operands) {
  require_device(operands, "printer", "printed has nothing to check");
  return Printed{only_characters(operands.text())};
}

struct Syntax {
  std::string_view form;  // starts with the keyword
  Statement (*parse)(Operands&);

  std::string_view keyword() const { return form.substr(0, form.find(' ')); }
};

constexpr std::array<Syntax, 20> kSyntax = {{
    {"host \"TEXT\"", [](Operands& o) -> Statement { return Host{line_text(o)}; }},
    {"reply \"TEXT\"",
     [](Operands& o) -> Statement { return Reply{without_faults(line_text(o))}; }},
    {"silent", [](Operands&) -> Statement { return Reply{}; }},
    {"send \"TEXT\"", parse_send},
    {"collect \"TEXT\"", parse_collect},
    {"type \"TEXT\"", parse_type},
    {"key NAME...", [](Operands& o) -> Statement { return Strike{o.keys()}; }},
    {"hold KEY 700ms", parse_hold},
    {"press KEY...", parse_move<true>},
    {"release KEY...", parse_move<false>},
    {"switch NAME=VALUE...", parse_switch},
    {"wait 250ms", [](Operands& o) -> Statement { return Wait{parse_duration(o.rest())}; }},
    {"row N \"TEXT\"", parse_row},
    {"video ROW \"PATTERN\"", parse_video},
    {"cursor COL ROW", parse_cursor},
    {"lamp NAME on|off", parse_lamp},
    {"alarms N", parse_alarms},
    {"printed \"TEXT\"", parse_printed},
    {"record DRIVE N \"TEXT\"|mark|end", parse_record},
    {"swipe \"TEXT\"", parse_swipe},
}};

}  // namespace

std::string_view take_keyword(std::string_view& line) { return take_until(line, " \t\""); }

Lamp lamp_named(std::string_view name, const Model& model) {
  const std::vector<Lamp>& lamps = model.series->lamps;
  std::vector<std::string> names;
  names.reserve(lamps.size());
  for (const Lamp lamp : lamps) names.emplace_back(kLampNames.at(static_cast<size_t>(lamp)));
  const auto found = std::find(names.begin(), names.end(), to_upper(name));
  if (found == names.end()) {
    throw InputError(fmt::format("unknown lamp '{}'{}; the lamps are {}", abridged(name),
                                 did_you_mean(name, names), joined(names)));
  }
  return lamps.at(found - names.begin());
}

std::int64_t parse_number(std::string_view word, std::string_view what, std::int64_t least,
                          std::int64_t most) {
  std::int64_t number = 0;
  const char* end = word.data() + word.size();
  const auto result = std::from_chars(word.data(), end, number);
  if (result.ec != std::errc{} || result.ptr != end || number < least || number > most) {
    throw InputError(fmt::format("{} must be a number from {} to {}, not '{}'", what, least, most,
                                 abridged(word)));
  }
  return number;
}

Duration parse_duration(std::string_view text, Duration longest) {
  std::string_view rest = text;
  const auto take_digits = [&rest] {
    const std::string_view digits = rest.substr(0, rest.find_first_not_of(kDigits));
    rest.remove_prefix(digits.size());
    return std::string(digits);
  };
  const std::string whole = take_digits();
  std::string fraction;
  if (rest.substr(0, 1) == ".") {
    rest.remove_prefix(1);
    fraction = take_digits();
  }
  const std::string unit = to_lower(trimmed(rest));
  if (whole.empty() || (unit != "us" && unit != "ms" && unit != "s")) {
    throw InputError(fmt::format("'{}' is not a time; write a number and us, ms or s, as in 250ms",
                                 abridged(text)));
  }
  const size_t places = unit == "s" ? 6 : unit == "ms" ? 3 : 0;
  if (fraction.find_first_not_of('0', places) != std::string::npos) {
    throw InputError(fmt::format("{} is finer than a microsecond", abridged(text)));
  }
  fraction.resize(places, '0');
  const std::string digits = whole + fraction;
  Duration::rep count = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), count).ec != std::errc{} ||
      Duration(count) > longest) {
    throw InputError(
        fmt::format("{} is longer than the limit of {}", abridged(text),
                    longest == std::chrono::hours(1) ? "one hour" : to_string(longest)));
  }
  return Duration(count);
}

Statement parse_statement(std::string_view line, const Configuration& configuration) {
  const bool national = &character_set(configuration) != &usascii();
  require_ascii(national ? line.substr(0, line.find('"')) : line);
  const std::string_view written = take_keyword(line);
  const std::string keyword = to_lower(written);
  for (const Syntax& syntax : kSyntax) {
    if (syntax.keyword() != keyword) continue;
    Operands operands(line, syntax.form, configuration);
    Statement statement = syntax.parse(operands);
    operands.finish();
    return statement;
  }
  std::vector<std::string> keywords = {"model", "set", "case"};
  for (const Syntax& syntax : kSyntax) keywords.emplace_back(syntax.keyword());
  throw InputError(fmt::format("unknown statement '{}'{}; the statements are {}", abridged(written),
                               did_you_mean(written, keywords), joined(keywords)));
}

}  // namespace blockterm
