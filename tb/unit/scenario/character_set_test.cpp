#include "terminal/character_set.hpp"

#include <gmock/gmock.h>

#include <set>

#include "scenario/scenario.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(CharacterSet, DrawsEveryCharacterAndEachKatakanaDifferently) {
  for (const CharacterSet& set : character_sets()) {
    std::set<Glyph> seen;
    for (int code = '!'; code < 128; ++code) {
      EXPECT_NE(set.glyph(code), set.glyph(' ')) << set.name << code;
      EXPECT_TRUE(seen.insert(set.glyph(code)).second || !set.large) << code;
    }
  }
}

TEST(CharacterSet, EveryCodeIsSpelledSoThatItReadsBack) {
  std::string codes;
  for (int code = 0; code < 128; ++code) codes += static_cast<char>(code);
  for (const CharacterSet& set : character_sets()) {
    Text text = plain_text(codes);
    for (const char code : codes) text.push_back({Piece::Kind::Character, code, false, false, 3});
    const Text read = parse_text(to_string(text, set), set, MissingAscii::IsRefused);
    EXPECT_EQ(characters_of(read), characters_of(text)) << set.name;
    for (const Piece& piece : read) EXPECT_EQ(piece.kind, Piece::Kind::Character) << set.name;
  }
}

TEST(CharacterSet, AScenarioIsSavedInItsSet) {
  EXPECT_EQ(scenario_source({&model_named("td824"), {}}, {statement::Type{plain_text("A&<")}}),
            "model td824\ntype \"Aｱ(\"\n");
}

TEST(CharacterSet, NamesTheLineOfWhatItLacks) {
  const auto refused = [](const std::string& text, const std::string& message) {
    EXPECT_THAT([&] { parse_scenario(text, "f"); }, ThrowsMessage<InputError>(HasSubstr(message)));
  };
  refused("set charset=germany\ntype \"Ñ\"", "f:2: charset=germany has no Ñ (U+00D1)");
  refused("set charset=uk\nrow 1 \"#\"", "f:2: charset=uk has no # (U+0023)");
  refused("model td823\n\ntype \"<3*a>\"", "f:3: charset=katakana has no a");
  refused("model td824\nsend \"Ж\"", "f:2: charset=katakana has no Ж");
  refused("set charset=katakana\nsilent", "f:1: td823 and td824 have only charset=katakana");
  refused("model td824\nset charset=uk\nsilent", "f:2: td823 and td824 have only");
}

}  // namespace
}  // namespace blockterm
