#include "terminal/stroke_font.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <sstream>
#include <string>

#include "support/errors.hpp"

namespace blockterm {
namespace {

struct Point {
  int x;
  int y;
};

// Two hex digits, as a code or a point is written.
Point digits_of(const std::string& word, Point most) {
  const std::string_view digits = "0123456789ABCDEF";
  if (word.size() != 2 || digits.find(word[0]) > static_cast<size_t>(most.x) ||
      digits.find(word[1]) > static_cast<size_t>(most.y)) {
    throw InputError(fmt::format("'{}' is out of range", word));
  }
  return {static_cast<int>(digits.find(word[0])), static_cast<int>(digits.find(word[1]))};
}

// Halves round away from the middle column, which keeps a symmetrical glyph symmetrical.
void draw_stroke(StrokeGlyph& glyph, Point from, Point to) {
  constexpr int kMiddle = kStrokeGlyphWidth / 2;
  const int steps = std::max({std::abs(to.x - from.x), std::abs(to.y - from.y), 1});
  const auto between = [steps](int first, int last, int step) {
    return std::lround((first * (steps - step) + last * step) / static_cast<double>(steps));
  };
  for (int step = 0; step <= steps; ++step) {
    glyph.at(between(from.y, to.y, step)) |=
        1U << (kMiddle - between(from.x - kMiddle, to.x - kMiddle, step));
  }
}

StrokeGlyph parse_glyph(std::istream& words) {
  constexpr Point kLast = {kStrokeGlyphWidth - 1, std::tuple_size_v<StrokeGlyph> - 1};
  StrokeGlyph glyph{};
  int strokes = 0;
  Point pen{};
  bool lifted = true;
  for (std::string word; words >> word; lifted = word == "/") {
    if (word == "/") continue;
    const Point point = digits_of(word, kLast);
    if (!lifted) {
      draw_stroke(glyph, pen, point);
      ++strokes;
    }
    pen = point;
  }
  if (strokes > kMostStrokes) throw InputError(fmt::format("{} strokes are too many", strokes));
  return glyph;
}

}  // namespace

StrokeFont parse_stroke_font(std::string_view text) {
  StrokeFont font{};
  std::istringstream lines{std::string(text)};
  int number = 1;
  for (std::string line; std::getline(lines, line); ++number) {
    std::istringstream words(line.substr(0, line.find(';')));
    std::string first;
    if (!(words >> first)) continue;
    try {
      const Point code = digits_of(first, {7, 15});
      font.at(16 * code.x + code.y) = parse_glyph(words);
    } catch (const InputError& error) {
      throw InputError(fmt::format("strokes.txt:{}: {}", number, error.what()));
    }
  }
  return font;
}

const StrokeGlyph& stroke_glyph(int code) {
  static const StrokeFont font = parse_stroke_font(
#include "strokes.txt.inc"
  );
  return font.at(code);
}

}  // namespace blockterm
