#include "line/line_code.hpp"

#include <gtest/gtest.h>
#include <iconv.h>

#include <string>

#include "support/ascii.hpp"
#include "support/crc16.hpp"

namespace blockterm {
namespace {

std::string translated(std::string text, char (*translate)(char)) {
  for (char& each : text) each = translate(each);
  return text;
}

TEST(LineCode, EbcdicIsCodePage037) {
  EXPECT_EQ(translated("AIJRSZaz09 -\"'|~[]", to_ebcdic),
            "\xC1\xC9\xD1\xD9\xE2\xE9\x81\xA9\xF0\xF9\x40\x60\x7F\x7D\x4F\xA1\xBA\xBB");
  using namespace ascii;
  EXPECT_EQ(translated({EOT, ENQ, NAK, SYN, ETB, HT, LF, ESC, DC4}, to_ebcdic),
            "\x37\x2D\x3D\x32\x26\x05\x25\x27\x3C");
}

// The RTL, the golden model and the hosts share one table, so only an outside one can fault it.
TEST(LineCode, All128CodesAreThoseOfIconv) {
  std::string ascii;
  for (int code = 0; code < 128; ++code) ascii += static_cast<char>(code);
  std::string ebcdic(ascii.size(), '\0');
  char* from = ascii.data();
  char* to = ebcdic.data();
  size_t unread = ascii.size();
  size_t room = ebcdic.size();
  iconv_t converter = iconv_open("IBM037", "ASCII");
  ASSERT_NE(reinterpret_cast<std::intptr_t>(converter), -1) << "iconv lacks IBM037";
  EXPECT_EQ(iconv(converter, &from, &unread, &to, &room), 0U);
  iconv_close(converter);
  EXPECT_EQ(translated(ascii, to_ebcdic), ebcdic);
  EXPECT_EQ(translated(ebcdic, from_ebcdic), ascii);
}

TEST(LineCode, EveryAddressOfIbmsTableHasACharacter) {
  const auto addresses = [](const std::string& characters, bool selects) {
    std::string codes;
    for (const char each : characters) codes += to_ebcdic_address(each, selects);
    return codes;
  };
  EXPECT_EQ(addresses(" ABCDEFGHI[.<(+|&JKLMNOPQR!$*);^", false),
            "\x40\xC1\xC2\xC3\xC4\xC5\xC6\xC7\xC8\xC9\x4A\x4B\x4C\x4D\x4E\x4F"
            "\x50\xD1\xD2\xD3\xD4\xD5\xD6\xD7\xD8\xD9\x5A\x5B\x5C\x5D\x5E\x5F");
  EXPECT_EQ(addresses("-/STUVWXYZ|,%_>?0123456789:#@'=\"", true),
            "\x60\x61\xE2\xE3\xE4\xE5\xE6\xE7\xE8\xE9\x6A\x6B\x6C\x6D\x6E\x6F"
            "\xF0\xF1\xF2\xF3\xF4\xF5\xF6\xF7\xF8\xF9\x7A\x7B\x7C\x7D\x7E\x7F");
}

TEST(LineCode, EveryCharacterSurvivesEbcdic) {
  for (int code = 0; code < 128; ++code) {
    const char character = static_cast<char>(code);
    EXPECT_EQ(from_ebcdic(to_ebcdic(character)), character);
  }
}

TEST(LineCode, SecondCodesAreReceivedAndUnknownBytesAreSub) {
  using namespace ascii;
  EXPECT_EQ(translated("\x14\x15\x24\x35\x41\xFF", from_ebcdic),
            (std::string{'|', '~', ESC, DC4, SUB, SUB}));
  EXPECT_EQ(to_ebcdic('\x80'), to_ebcdic(SUB));
}

TEST(LineCode, LrcIsTheExclusiveOr) { EXPECT_EQ(lrc("1A\x02HELLO\x03"), 0x33); }

TEST(LineCode, Crc16GivesItsCheckValue) {
  EXPECT_EQ(crc16("123456789"), 0xBB3D);
  EXPECT_EQ(crc16("\xC8\xC5\xD3\xD3\xD6\x03"), 0x450B);
}

}  // namespace
}  // namespace blockterm
