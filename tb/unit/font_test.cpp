#include "terminal/font.hpp"

#include <gmock/gmock.h>

#include <set>
#include <string>

#include "support/errors.hpp"

namespace blockterm {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::string rows(int count, const std::string& dots) {
  std::string text;
  for (int row = 0; row < count; ++row) text += dots + "\n";
  return text;
}

TEST(Font, DrawsEveryCodeDifferently) {
  const Glyph blank(7);
  std::set<Glyph> seen = {blank};
  for (int code = 0; code < 128; ++code) {
    if (code != ' ') {
      EXPECT_TRUE(seen.insert(glyph(code)).second) << "blank or repeated: " << code;
    } else {
      EXPECT_EQ(glyph(code), blank) << code;
    }
  }
}

TEST(Font, GivesTheTopRowFirstWithTheLeftDotInBit4) {
  EXPECT_EQ(glyph('L'), (Glyph{0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1F}));
}

TEST(Font, ReadsGlyphsSideBySide) {
  const Font font = parse_font("; comment\n\n41 7F\n" + rows(7, "#.... ...##"), "f", kSmallMatrix);
  EXPECT_EQ(font.at("A")[6], 0x10);
  EXPECT_EQ(font.at("\x7F")[0], 0x03);
}

TEST(Font, NamesTheLineOfAMistake) {
  const auto refused = [](const std::string& text, const std::string& message) {
    EXPECT_THAT([&] { parse_font(text, "f", kSmallMatrix); },
                ThrowsMessage<InputError>(HasSubstr(message)));
  };
  refused("\n80\n", ":2: '80' is not a code");
  refused("41 41\n", ":1: 41 is drawn twice");
  refused("41\n####\n", ":2: '####' is not 5 dots");
  refused("41\n..x..\n", ":2: '..x..' is not 5 dots");
  refused("41\n" + rows(6, "#####"), ":8: expected dots for 1 glyphs, found 0");
}

}  // namespace
}  // namespace blockterm
