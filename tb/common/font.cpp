#include "common/font.hpp"

#include <fmt/format.h>

#include <bitset>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

#include "common/errors.hpp"

namespace blockterm {
namespace {

constexpr size_t kGlyphWidth = 5;

class FontParser {
 public:
  explicit FontParser(std::string_view text) : input_(std::string(text)) {}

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
    std::vector<size_t> codes;
    codes.reserve(words_.size());
    for (const std::string& word : words_) codes.push_back(claim_code(word));
    for (size_t row = 0; row < Glyph().size(); ++row) {
      next_line();
      if (words_.size() != codes.size()) {
        fail(fmt::format("expected dots for {} glyphs, found {}", codes.size(), words_.size()));
      }
      for (size_t i = 0; i < codes.size(); ++i) font_[codes[i]][row] = dots(words_[i]);
    }
  }

  size_t claim_code(const std::string& word) {
    if (word.size() != 2 || word.find_first_not_of("0123456789ABCDEF") != std::string::npos ||
        word.front() > '7') {
      fail(fmt::format("'{}' is not a code from 00 to 7F", word));
    }
    const size_t code = std::stoul(word, nullptr, 16);
    if (drawn_[code]) fail(fmt::format("{} is drawn twice", word));
    drawn_.set(code);
    return code;
  }

  std::uint8_t dots(const std::string& word) const {
    if (word.size() != kGlyphWidth || word.find_first_not_of(".#") != std::string::npos) {
      fail(fmt::format("'{}' is not {} dots, each . or #", word, kGlyphWidth));
    }
    return std::bitset<kGlyphWidth>(word, 0, kGlyphWidth, '.', '#').to_ulong();
  }

  [[noreturn]] void fail(const std::string& problem) const {
    throw InputError(fmt::format("font.txt:{}: {}", line_number_, problem));
  }

  std::istringstream input_;
  int line_number_ = 0;
  std::vector<std::string> words_;
  std::bitset<std::tuple_size_v<Font>> drawn_;
  Font font_{};
};

}  // namespace

Font parse_font(std::string_view text) { return FontParser(text).parse(); }

const Glyph& glyph(int code) {
  static const Font font = parse_font(
#include "font.txt.inc"
  );
  return font.at(code);
}

}  // namespace blockterm
