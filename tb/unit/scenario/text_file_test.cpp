#include "support/text_file.hpp"

#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

using namespace std::string_literals;

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

TEST(TextFile, ReadsTheSameHoweverItWasSaved) {
  for (const std::string& bytes : {
           "a b\né😀\n"s,
           "\uFEFFa b\r\né😀\r\n"s,
           "a\u00A0b\ré😀\r\x1A"s,
           utf16(u"\uFEFFa b\r\né😀\r\n", false),
           utf16(u"\uFEFFa b\né😀\n", true),
           utf16(u"a b\né😀\n", false),
           utf16(u"a\u202Fb\né😀\n", true),
       }) {
    EXPECT_EQ(decode_text(bytes, "f"), "a b\né😀\n");
  }
}

TEST(TextFile, NamesTheLineThatIsNotText) {
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{
           {"ok\r\ncaf\xE9\r\n", "f:2: this is not UTF-8"},
           {"ok\n\xC0\xAF", "f:2: this is not UTF-8"},
           {"\xED\xA0\x80", "f:1: this is not UTF-8"},
           {"ok\n\nab\0"s, "f:3: control character 00"},
           {utf16(u"a\nb", false) + "c", "f:2: this is not UTF-8 or UTF-16"},
           {"\xF4\x90\x80\x80", "f:1: this is not UTF-8"},  // beyond U+10FFFF
           {"ok\n\xE2\x90", "f:2: this is not UTF-8"},
           {"#\0\n\0#\0\x00\xDC"s, "f:2: this is not UTF-8 or UTF-16"},
           {"a\0\x00\xD8z\0"s, "f:1: this is not UTF-8 or UTF-16"},
       }) {
    EXPECT_TRUE(contains(message_of<FileError>([&] { decode_text(row.first, "f"); }), row.second));
  }
}

TEST(TextFile, SaysWhyAPathCannotBeRead) {
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{
           {SOURCE_DIR "/docs", "Is a directory"},
           {SOURCE_DIR "/no-such-file", "No such file"},
           {"/dev/zero", "larger than 16 MiB"},
       }) {
    EXPECT_TRUE(contains(message_of<InputError>([&] { read_text_file(row.first); }), row.second));
  }
}

TEST(TextFile, SplitsAndTrimsLines) {
  const std::vector<std::string_view> expected = {"a  b", "", "", "c"};
  EXPECT_EQ(trimmed_lines(" \ta  b \n\n\t\nc"), expected);
}

}  // namespace
}  // namespace blockterm
