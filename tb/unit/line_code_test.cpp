#include "common/line_code.hpp"

#include <gtest/gtest.h>

#include <string>

#include "common/ascii.hpp"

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
