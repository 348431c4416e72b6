#include "line/line_code.hpp"

#include <fmt/format.h>

#include <array>
#include <optional>
#include <sstream>
#include <string>

#include "support/ascii.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

struct CodeTable {
  std::array<std::optional<char>, 256> ebcdic;  // indexed by ASCII
  std::array<std::optional<char>, 256> ascii;   // indexed by EBCDIC
};

bool is_entry(const std::string& word) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  return word.size() == 5 && word[2] == '=' && word.find_first_not_of(kHex) == 2 &&
         word.find_last_not_of(kHex) == 2;
}

CodeTable parse_table(const std::string& text) {
  CodeTable table;
  std::istringstream lines(text);
  std::string line;
  for (int number = 1; std::getline(lines, line); ++number) {
    std::istringstream words(line.substr(0, line.find('#')));
    for (std::string word; words >> word;) {
      if (!is_entry(word)) {
        throw InputError(fmt::format("ebcdic.txt:{}: '{}' is not ASCII=EBCDIC", number, word));
      }
      const int character = std::stoi(word.substr(0, 2), nullptr, 16);
      const int byte = std::stoi(word.substr(3), nullptr, 16);
      if (!table.ebcdic[character]) table.ebcdic[character] = static_cast<char>(byte);
      table.ascii[byte] = static_cast<char>(character);
    }
  }
  return table;
}

const CodeTable& code_table() {
  static const CodeTable table = parse_table(
#include "ebcdic.txt.inc"
  );
  return table;
}

}  // namespace

char to_ebcdic(char character) {
  constexpr char kEbcdicSub = 0x3F;
  return code_table().ebcdic[static_cast<std::uint8_t>(character)].value_or(kEbcdicSub);
}

char from_ebcdic(char byte) {
  return code_table().ascii[static_cast<std::uint8_t>(byte)].value_or(ascii::SUB);
}

char to_ebcdic_address(char character, bool selects) {
  if (character == '[') return '\x4A';
  if (character == '^') return '\x5F';
  return character == '|' && selects ? '\x6A' : to_ebcdic(character);
}

char lrc(std::string_view bytes) {
  char sum = 0;
  for (const char byte : bytes) sum = static_cast<char>(sum ^ byte);
  return sum;
}

}  // namespace blockterm
