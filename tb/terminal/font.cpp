#include "terminal/font.hpp"

#include <fmt/core.h>

#include <bitset>
#include <iterator>
#include <sstream>

#include "support/errors.hpp"

namespace blockterm {
namespace {

class FontParser {
 public:
  FontParser(std::string_view text, std::string_view file, DotMatrix matrix)
      : input_(std::string(text)), file_(file), matrix_(matrix) {}

  Font parse() {
    while (next_line()) {
      if (!words_.empty() && words_.front().front() != ';') read_block();
    }
    return font_;
  }

 private:
  bool next_line() {
    ++line_number_;
    std::string line;
    const bool found = static_cast<bool>(std::getline(input_, line));
    std::istringstream stream(line);
    words_.assign(std::istream_iterator<std::string>(stream), {});
    return found;
  }

  void read_block() {
    std::vector<Glyph*> glyphs;
    glyphs.reserve(words_.size());
    for (const std::string& word : words_) glyphs.push_back(&new_glyph(word));
    for (int row = 0; row < matrix_.height; ++row) {
      next_line();
      if (words_.size() != glyphs.size()) {
        fail(fmt::format("expected dots for {} glyphs, found {}", glyphs.size(), words_.size()));
      }
      for (size_t i = 0; i < glyphs.size(); ++i) glyphs[i]->push_back(dots(words_[i]));
    }
  }

  Glyph& new_glyph(const std::string& heading) {
    const auto [entry, is_new] = font_.try_emplace(character(heading));
    if (!is_new) fail(fmt::format("{} is drawn twice", heading));
    return entry->second;
  }

  std::string character(const std::string& word) const {
    if ((word.front() & 0x80) != 0) return word;
    if (word.size() != 2 || word.find_first_not_of("0123456789ABCDEF") != std::string::npos ||
        word.front() > '7') {
      fail(fmt::format("'{}' is not a code from 00 to 7F", word));
    }
    return {static_cast<char>(std::stoi(word, nullptr, 16))};
  }

  std::uint8_t dots(const std::string& word) const {
    const auto width = static_cast<size_t>(matrix_.width);
    if (word.size() != width || word.find_first_not_of(".#") != std::string::npos) {
      fail(fmt::format("'{}' is not {} dots, each . or #", word, width));
    }
    return std::bitset<8>(word, 0, width, '.', '#').to_ulong();
  }

  [[noreturn]] void fail(const std::string& problem) const {
    throw InputError(fmt::format("{}:{}: {}", file_, line_number_, problem));
  }

  std::istringstream input_;
  std::string_view file_;
  DotMatrix matrix_;
  int line_number_ = 0;
  std::vector<std::string> words_;
  Font font_;
};

constexpr const char* kAsciiGlyphs =
#include "font.txt.inc"
    ;
constexpr const char* kNationalGlyphs =
#include "font_national.txt.inc"
    ;
constexpr const char* kLargeGlyphs =
#include "font_7x9.txt.inc"
    ;

}  // namespace

Font parse_font(std::string_view text, std::string_view file, DotMatrix matrix) {
  return FontParser(text, file, matrix).parse();
}

const Font& small_font() {
  static const Font font = [] {
    Font all = parse_font(kAsciiGlyphs, "font.txt", kSmallMatrix);
    all.merge(parse_font(kNationalGlyphs, "font_national.txt", kSmallMatrix));
    return all;
  }();
  return font;
}

const Font& large_font() {
  static const Font font = parse_font(kLargeGlyphs, "font_7x9.txt", kLargeMatrix);
  return font;
}

const Glyph& glyph(int code) { return small_font().at({static_cast<char>(code)}); }

}  // namespace blockterm
