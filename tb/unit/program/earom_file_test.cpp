#include "earom_file.hpp"

#include <sys/stat.h>

#include <filesystem>

#include "support/text_file.hpp"
#include "terminal/configuration.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

namespace fs = std::filesystem;

constexpr const char* kVersion1 = SOURCE_DIR "/tb/unit/program/version-1.earom";

Earom with_address(const std::string& address) {
  return Configuration(model_named("td830"), {{"address", address}}).earom();
}

std::string replaced(std::string text, const std::string& old, const std::string& with) {
  return text.replace(text.find(old), old.size(), with);
}

TEST(EaromFile, ReadsVersion1) {
  const Earom earom = parse_earom(read_text_file(kVersion1), "f");
  const auto text_at = [&earom](int address, int length) {
    const std::uint8_t* first = &earom.at(address - kEaromFirstAddress);
    return std::string(first, first + length);
  };
  EXPECT_EQ(text_at(0x89, 2), "2B");
  EXPECT_EQ(text_at(0x160, 13), "MESSAGE, PAGE");
}

TEST(EaromFile, NamesTheLineAndTheCause) {
  const std::string good = read_text_file(kVersion1);
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{
           {"", "f:1: truncated"},
           {"model td830\n", "f:1: not an EAROM file"},
           {replaced(good, "earom 1", "earom 2"), "f:1: version 2 is newer"},
           {good.substr(0, good.find("00A0")), "f:3: truncated"},
           {good + "0190 00\n", "f:20: damaged: text follows"},
           {replaced(good, "0090 00", "0090 0G"), "f:3: damaged: expected '0090' and 16 bytes"},
           {replaced(good, "0090 00", "0091 00"), "f:3: damaged: expected '0090'"},
           {replaced(good, "0090 00", "0090 01"), "f:19: damaged: the CRC"},
       }) {
    EXPECT_TRUE(contains(message_of<FileError>([&] { parse_earom(row.first, "f"); }), row.second));
  }
}

TEST(EaromFile, RefusesEveryTruncation) {
  const std::string good = read_text_file(kVersion1);
  for (size_t length = 0; length + 1 < good.size(); ++length) {
    EXPECT_THROW(parse_earom(good.substr(0, length), "f"), FileError) << length;
  }
}

TEST(EaromFile, ReplacesTheFileBehindALinkOnlyWhenItChanges) {
  std::string name = testing::TempDir() + "blockterm-XXXXXX";
  ASSERT_NE(mkdtemp(name.data()), nullptr);
  const fs::path directory = name;
  fs::create_symlink("file", directory / "link");
  EaromFile file(directory / "link");
  EXPECT_FALSE(file.contents());
  file.store(with_address("AA"));
  fs::permissions(directory / "file", fs::perms::owner_all);
  fs::create_hard_link(directory / "file", directory / "old");

  file.store(with_address("AA"));
  EXPECT_TRUE(fs::equivalent(directory / "file", directory / "old"));
  file.store(with_address("BB"));
  EXPECT_EQ(EaromFile(directory / "old").contents(), with_address("AA"));
  EXPECT_EQ(EaromFile(directory / "file").contents(), with_address("BB"));
  EXPECT_EQ(fs::status(directory / "file").permissions(), fs::perms::owner_all);
  EXPECT_EQ(fs::remove_all(directory), 4U) << "a temporary file was left";
}

}  // namespace
}  // namespace blockterm
