// The properties, over the project's own files and seeded mutations of them.
#include "parsers/properties.hpp"

#include <gtest/gtest.h>
#include <utf8.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <vector>

#include "earom_file.hpp"
#include "line/line_code.hpp"
#include "support/crc16.hpp"
#include "support/dice.hpp"
#include "support/text.hpp"
#include "support/text_file.hpp"

namespace blockterm::parsers {
namespace {

using fuzz::Dice;
using Check = Outcome (*)(std::string_view);

std::vector<std::string> samples(const std::string& extension) {
  std::vector<std::string> paths;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(SOURCE_DIR "/tb")) {
    const bool for_a_linter = entry.path().parent_path().filename() == "lint";
    if (entry.path().extension() == extension && !for_a_linter) paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  std::vector<std::string> contents;
  for (const std::string& path : paths) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    contents.push_back(bytes.str());
  }
  return contents;
}

std::string mutated(std::string bytes, Dice& dice) {
  const std::vector<std::string> words = {"\"",
                                          "<",
                                          ">",
                                          "*",
                                          "=",
                                          "[",
                                          ".",
                                          "#",
                                          "\\",
                                          "\n",
                                          "\r",
                                          "-1",
                                          "99999999999999999999",
                                          "Ж",
                                          "“",
                                          "\\n",
                                          "<x",
                                          {0},
                                          "\xFF\xFF\xFF\xFF",
                                          "\xFE\xFF\xFF\xFF"};
  do {
    const size_t at = dice.below(bytes.size() + 1);
    const std::string piece = bytes.substr(dice.below(bytes.size() + 1), dice.between(1, 40));
    switch (dice.below(6)) {
      case 0:
        bytes.resize(at);
        break;
      case 1:
        bytes.erase(at, dice.between(1, 8));
        break;
      case 2:
        bytes.insert(at, piece);
        break;
      case 3:
        bytes.insert(at, dice.one_of(words));
        break;
      case 4:
        bytes.replace(at, 1, 1, dice.character(' ', '~'));
        break;
      default:
        bytes.replace(at, 1, 1, dice.character(0, 0xFF));
    }
  } while (dice.percent(40));
  return bytes;
}

// Every sample is accepted, and of the mutants some are and some are not.
void check_mutants(Check check, const std::string& extension, int count) {
  const std::vector<std::string> all = samples(extension);
  for (const std::string& sample : all) ASSERT_TRUE(check(sample).accepted) << check(sample).text;
  int accepted = 0;
  for (int seed = 1; seed <= count; ++seed) {
    Dice dice(seed);
    const std::string bytes = mutated(dice.one_of(all), dice);
    ASSERT_NO_THROW(accepted += check(bytes).accepted) << seed << ": " << printable(bytes);
  }
  EXPECT_GT(accepted, 0);
  EXPECT_LT(accepted, count);
}

TEST(ParserProperties, HoldForMutatedScenarios) { check_mutants(check_scenario, ".scn", 400); }
TEST(ParserProperties, HoldForMutatedConfigurations) { check_mutants(check_config, ".toml", 3000); }
TEST(ParserProperties, HoldForMutatedEaroms) { check_mutants(check_earom, ".earom", 3000); }
TEST(ParserProperties, HoldForMutatedTapes) { check_mutants(check_tape, ".tap", 1000); }

// The same lines of UTF-8 text, as some editor might save them.
std::string saved_anew(std::string_view text, Dice& dice) {
  const std::string line_end = dice.pick({"\n", "\r\n", "\r", " \t\r\n"});
  std::string narrow = dice.percent(50) ? "\uFEFF" : "";
  if (dice.percent(50)) text.remove_suffix(1);
  const bool wide = dice.percent(60);
  const int high = dice.below(2);
  for (const char c : text) narrow += c == '\n' ? line_end : std::string{c};
  if (!wide) return narrow;
  std::string bytes;
  for (const char16_t unit : utf8::utf8to16(narrow)) {
    for (const int half : {high, 1 - high}) bytes += static_cast<char>(unit >> (8 * half));
  }
  return bytes;
}

TEST(ParserProperties, TheEncodingMakesNoDifference) {
  for (const auto& [check, extension] : {std::pair<Check, const char*>{check_scenario, ".scn"},
                                         {check_config, ".toml"},
                                         {check_earom, ".earom"}}) {
    const std::vector<std::string> all = samples(extension);
    for (int seed = 1; seed <= 60; ++seed) {
      Dice dice(seed);
      const std::string text = dice.one_of(all) + (dice.percent(25) ? "a wrong line\n" : "");
      ASSERT_EQ(check(saved_anew(text, dice)).text, check(text).text) << extension << " " << seed;
    }
  }
}

// Only blanks and line ends may change. The CRC covers the bytes, and the layout all the rest.
TEST(ParserProperties, ADamagedEaromIsNeverAccepted) {
  for (int seed = 1; seed <= 2000; ++seed) {
    Dice dice(seed);
    Earom earom{};
    for (std::uint8_t& byte : earom) byte = dice.below(0x100);
    const std::uint16_t crc = crc16(std::string(earom.begin(), earom.begin() + kEaromDataBytes));
    earom[kEaromDataBytes] = crc & 0xFF;
    earom[kEaromDataBytes + 1] = crc >> 8;
    const std::string text = earom_text(earom);
    ASSERT_EQ(parse_earom(text, "file"), earom) << seed;

    const Outcome mutant = check_earom(mutated(text, dice));
    ASSERT_TRUE(!mutant.accepted || mutant.text == text) << seed;
    ASSERT_FALSE(check_earom(text.substr(0, dice.below(text.size() - 1))).accepted) << seed;
    earom.at(dice.below(earom.size())) ^= dice.between(1, 0xFF);
    ASSERT_FALSE(check_earom(earom_text(earom)).accepted) << seed;
  }
}

TEST(ParserProperties, ATruncatedTapeKeepsItsWholeRecordsAndInventsNone) {
  for (const std::string& tape : samples(".tap")) {
    const std::string whole = check_tape(tape).text;
    size_t known = 0;
    for (size_t size = 0; size <= tape.size(); ++size) {
      const std::string text = check_tape(tape.substr(0, size)).text;
      const std::string records = text.substr(0, text.rfind('\n') + 1);
      ASSERT_EQ(whole.substr(0, records.size()), records) << size;
      ASSERT_GE(records.size(), known) << size;
      known = records.size();
    }
    EXPECT_GT(known, 0U);
  }
}

}  // namespace
}  // namespace blockterm::parsers
