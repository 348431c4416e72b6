#include "terminal/character_set.hpp"

#include <algorithm>
#include <utility>

#include "support/text.hpp"
#include "support/unicode.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {
namespace {

// Characters that take the codes from `first` on.
struct Run {
  int first;
  std::string_view characters;
};

CharacterSet variant(CharacterSet set, std::string name, std::initializer_list<Run> runs) {
  set.name = std::move(name);
  for (const Run& run : runs) {
    int code = run.first;
    for (const std::string& each : split_utf8(run.characters)) set.characters.at(code++) = each;
  }
  return set;
}

std::vector<CharacterSet> all_sets() {
  CharacterSet ascii{"usascii", {}};
  for (int code = 0; code < 128; ++code) ascii.characters.at(code) = static_cast<char>(code);
  const CharacterSet modified = variant(ascii, "modified", {{0x5C, "~]}{"}});
  const auto country = [&modified](std::string name, std::initializer_list<Run> runs) {
    CharacterSet set = variant(modified, std::move(name), runs);
    std::copy(&set.characters[0x40], &set.characters[0x5F], &set.characters[0x60]);
    set.capitals_only = true;
    return set;
  };
  CharacterSet katakana = variant(
      ascii, "katakana",
      {{0x21, "*ﾞ#ﾟ¥ｱｲｳｴｵ"}, {0x3A, "ｶｷ(=)ｸｹ"}, {0x5B, "ｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ?"}});
  katakana.large = true;
  return {ascii,
          modified,
          country("france", {{0x23, "₣"}, {0x5C, "\\"}}),
          country("italy", {{0x23, "£"}}),
          country("spain", {{0x23, "₧"}, {0x5C, "Ñ"}}),
          country("uk", {{0x23, "£"}, {0x5C, "\\"}}),
          country("germany", {{0x40, "§"}, {0x5B, "ÄÖÜ"}}),
          country("portugal", {{0x5B, "ÃÇÕ"}}),
          country("south-africa", {{0x5B, "ŉÊÖ"}}),
          country("sweden", {{0x23, "£"}, {0x40, "É"}, {0x5B, "ÄÖÅ"}}),
          country("norway", {{0x40, "Ü"}, {0x5B, "ÆØÅ"}}),
          variant(ascii, "cyrillic", {{0x5C, "~"}, {0x60, "ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ"}}),
          katakana};
}

std::string usual_form(std::string_view character) {
  static const auto others = split_utf8(
      "äåãæçéêñöõøü"
      "юабцдефгхийклмнопярстужвьызшэщч"
      "アイウエオカキクケコサシスセソタチツテトナニヌネノ"
      "ハヒフヘホマミムメモヤユヨラリルレロワン゛゜ーｰ");
  static const auto usual = split_utf8(
      "ÄÅÃÆÇÉÊÑÖÕØÜ"
      "ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ"
      "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉ"
      "ﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ--");
  const auto found = std::find(others.begin(), others.end(), character);
  return found == others.end() ? std::string(character) : usual.at(found - others.begin());
}

}  // namespace

const Glyph& CharacterSet::glyph(int code) const {
  const Font& font = large ? large_font() : small_font();
  const std::string& character = characters.at(code);
  return font.at(code < ' ' && font.count(character) == 0 ? " " : character);
}

std::optional<char> CharacterSet::code_of(std::string_view character) const {
  if (character.size() == 1 && (character[0] & 0x80) == 0) {
    const char c = character[0];
    if (characters.at(c) == character || (capitals_only && c >= 'a' && c <= 'z')) return c;
  }
  const auto* found = std::find(characters.begin(), characters.end(), usual_form(character));
  if (found == characters.end()) return std::nullopt;
  return static_cast<char>(found - characters.begin());
}

std::optional<char> CharacterSet::nearest_code(std::string_view character) const {
  const std::optional<char> code = code_of(character);
  return code ? code : code_of(to_upper(character));
}

const std::vector<CharacterSet>& character_sets() {
  static const std::vector<CharacterSet> sets = all_sets();
  return sets;
}

const CharacterSet& character_set(const Configuration& configuration) {
  if (!configuration.has("charset")) return usascii();
  return character_sets().at(configuration.register_at(kCharsetRegister));
}

}  // namespace blockterm
