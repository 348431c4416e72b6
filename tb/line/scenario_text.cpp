#include "line/scenario_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "line/wording.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace blockterm {
namespace {

using Kind = Piece::Kind;

[[noreturn]] void refuse_length() {
  throw InputError("the text is longer than 1 MiB (1048576 characters) after repeats");
}

[[noreturn]] void refuse_name(std::string_view name) {
  if (name.size() <= 4 && to_lower(name.substr(0, 1)) == "x") {
    throw InputError(fmt::format("<{}> is not a byte; write two hex digits, as in <x3C>", name));
  }
  std::vector<std::string> names = character_names();
  names.insert(names.end(), {"BCC", "BADBCC", "PE", "FE"});
  throw InputError(fmt::format("unknown name <{}>{}; a plain '<' is written <x3C>", abridged(name),
                               did_you_mean(name, names)));
}

// As in <c7B>: a character by its code, whatever the set shows for it.
std::optional<char> coded_character(std::string_view name) {
  if (name.size() != 3 || to_lower(name).front() != 'c' || name[1] > '7') return std::nullopt;
  return character_named("x" + std::string(name.substr(1)));
}

class TextParser {
 public:
  TextParser(std::string_view source, const CharacterSet& set, MissingAscii missing)
      : rest_(source), set_(set), missing_(missing) {}

  Text parse() {
    while (!rest_.empty()) {
      const std::string_view character = first_utf8(rest_);
      rest_.remove_prefix(character.size());
      if (character == "<") {
        parse_bracket();
      } else {
        add(Kind::Character, code_of(character), 1);
      }
    }
    if (next_.bad_parity || next_.bad_stop) {
      throw InputError("<PE> and <FE> need a character after them to spoil");
    }
    return std::move(text_);
  }

 private:
  char code_of(std::string_view character) const {
    if (const auto code = set_.code_of(character)) return *code;
    if (character.size() == 1 && missing_ == MissingAscii::KeepsItsCode) return character.front();
    std::string_view unread = character;
    throw InputError(fmt::format("charset={} has no {} (U+{:04X})", set_.name, character,
                                 static_cast<std::uint32_t>(take_utf8(unread))));
  }

  void parse_bracket() {
    const size_t digits = rest_.find_first_not_of("0123456789");
    if (digits != 0 && digits != std::string_view::npos && rest_[digits] == '*') {
      parse_repeat(digits);
      return;
    }
    const std::string_view name = take_name(0);
    const std::string upper = to_upper(name);
    if (upper == "PE") {
      next_.bad_parity = true;
    } else if (upper == "FE") {
      next_.bad_stop = true;
    } else if (upper == "BCC" || upper == "BADBCC") {
      add(upper == "BCC" ? Kind::Bcc : Kind::BadBcc, 0, 1);
    } else {
      add_named(name, 1);
    }
  }

  void parse_repeat(size_t digits) {
    std::uint32_t count = 0;
    if (std::from_chars(rest_.data(), rest_.data() + digits, count).ec != std::errc{}) {
      refuse_length();
    }
    rest_.remove_prefix(digits + 1);
    const std::string_view name = take_name(1);  // from 1, so that <3*>> repeats '>'
    if (name == first_utf8(name)) {
      add(Kind::Character, code_of(name), count);
    } else if (character_named(name) || coded_character(name)) {
      add_named(name, count);
    } else {
      throw InputError(fmt::format("cannot repeat '{}'{}; a repeat is like <80*A> or <5*NUL>",
                                   abridged(name), did_you_mean(name, character_names())));
    }
  }

  std::string_view take_name(size_t shortest) {
    const size_t close = rest_.find('>', shortest);
    if (close == std::string_view::npos) {
      throw InputError("'<' without '>'; a plain '<' is written <x3C>");
    }
    const std::string_view name = rest_.substr(0, close);
    rest_.remove_prefix(close + 1);
    return name;
  }

  void add_named(std::string_view name, std::uint32_t count) {
    const auto code = character_named(name) ? character_named(name) : coded_character(name);
    if (!code) refuse_name(name);
    add(name.front() == 'x' || name.front() == 'X' ? Kind::Byte : Kind::Character, *code, count);
  }

  void add(Kind kind, char code, std::uint32_t count) {
    length_ += count;
    if (length_ > kLongestText) refuse_length();
    if (count == 0) return;
    text_.push_back({kind, code, next_.bad_parity, next_.bad_stop, count});
    next_ = {};
  }

  std::string_view rest_;
  const CharacterSet& set_;
  MissingAscii missing_;
  Text text_;
  Piece next_;  // the faults that wait for a character
  size_t length_ = 0;
};

// For a character whose code does not mean in `set` what it means in ASCII.
std::string foreign_spelling(const Piece& piece, const CharacterSet& set) {
  const std::string& character = set.characters.at(piece.code);
  const bool reads_back = set.code_of(character) == piece.code;
  const std::string name = reads_back ? character : fmt::format("c{:02X}", int{piece.code});
  if (piece.count != 1) return fmt::format("<{}*{}>", piece.count, name);
  return reads_back ? name : "<" + name + ">";
}

std::string spelling_of(const Piece& piece, const CharacterSet& set) {
  if (piece.is_check()) return piece.kind == Kind::Bcc ? "<BCC>" : "<BADBCC>";
  if (piece.kind == Kind::Character && (piece.code & 0x80) == 0 &&
      set.code_of({&piece.code, 1}) != piece.code) {
    return foreign_spelling(piece, set);
  }
  std::string single = piece.kind == Kind::Byte
                           ? fmt::format("<x{:02X}>", static_cast<std::uint8_t>(piece.code))
                           : printable({&piece.code, 1});
  // As <x3C>, a '<' would escape translation to EBCDIC; as a repeat it does not.
  if (piece.kind == Kind::Character && piece.code == '<') return fmt::format("<{}*<>", piece.count);
  if (piece.count == 1) return single;
  if (single == " ") single = "<SP>";
  return fmt::format("<{}*{}>", piece.count,
                     single.size() == 1 ? single : single.substr(1, single.size() - 2));
}

}  // namespace

Text parse_text(std::string_view source, const CharacterSet& set, MissingAscii missing) {
  return TextParser(source, set, missing).parse();
}

std::string to_string(const Text& text, const CharacterSet& set) {
  std::string source;
  for (const Piece& piece : text) {
    if (piece.bad_parity) source += "<PE>";
    if (piece.bad_stop) source += "<FE>";
    source += spelling_of(piece, set);
  }
  return source;
}

Text plain_text(std::string_view characters) {
  Text text;
  text.reserve(characters.size());
  for (const char c : characters) text.push_back({Kind::Character, c});
  return text;
}

Text plain_text(char character) { return {{Kind::Character, character}}; }

Text operator+(Text first, const Text& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string characters_of(const Text& text) {
  std::string characters;
  for (const Piece& piece : text) characters.append(piece.count, piece.code);
  return characters;
}

}  // namespace blockterm
