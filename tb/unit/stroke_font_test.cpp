#include "terminal/stroke_font.hpp"

#include <gtest/gtest.h>

#include <set>

#include "support/errors.hpp"

namespace blockterm {
namespace {

TEST(StrokeFont, JoinsPointsUntilThePenIsLifted) {
  const StrokeGlyph expected = {0b1111111, 0b0000001, 0b0000001, 0, 0b1000000, 0b0100000};
  EXPECT_EQ(parse_stroke_font("41 00 60 62 / 04 15 ; a comment").at('A'), expected);
}

TEST(StrokeFont, RefusesAThirteenthStroke) {
  const std::string twelve = "41 00 01 02 03 04 05 06 07 08 09 0A 0B 0C";
  EXPECT_NO_THROW(parse_stroke_font(twelve));
  EXPECT_THROW(parse_stroke_font(twelve + " 1C"), InputError);
}

TEST(StrokeFont, RefusesAPointOutsideTheCell) {
  EXPECT_THROW(parse_stroke_font("41 00 70"), InputError);
  EXPECT_THROW(parse_stroke_font("41 00 0D"), InputError);
}

TEST(StrokeFont, TheSixtyFourCharactersAllDiffer) {
  std::set<StrokeGlyph> glyphs;
  for (int code = ' '; code <= '_'; ++code) glyphs.insert(stroke_glyph(code));
  EXPECT_EQ(glyphs.size(), 64U);
}

}  // namespace
}  // namespace blockterm
