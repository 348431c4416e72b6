// Tapes in SIMH's format: sound, foreign, interrupted and damaged.
#include <gmock/gmock.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "terminal/tape.hpp"

namespace blockterm {
namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;
using testing::HasSubstr;

TapeRecord record_of(char c) { return {TapeRecord::Kind::Data, std::string(256, c)}; }
std::string image_of(char c) { return "\0\1\0\0"s + std::string(256, c) + "\0\1\0\0"s; }
const TapeRecord kMark{TapeRecord::Kind::Mark};

// The data, "mark", or the message of the failure.
std::string next_of(Tape& tape) {
  std::string data;
  testing::internal::CaptureStderr();
  const TapeStatus status = tape.read(data);
  const std::string message = testing::internal::GetCapturedStderr();
  return status == TapeStatus::Good ? data : status == TapeStatus::Mark ? "mark" : message;
}

// The message of the failure, or "written".
std::string write_to(Tape& tape, const TapeRecord& record) {
  testing::internal::CaptureStderr();
  const TapeStatus status = tape.write(record);
  const std::string message = testing::internal::GetCapturedStderr();
  return status == TapeStatus::Good ? "written" : message;
}

class TapeFiles : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_NE(mkdtemp(folder.data()), nullptr);
    path = folder + "/a.tap";
  }
  void TearDown() override { fs::remove_all(folder); }

  Tape holding(const std::string& bytes) const {
    std::ofstream(path, std::ios::binary) << bytes;
    return Tape::kept_in(path);
  }
  std::string bytes() const {
    std::ostringstream all;
    all << std::ifstream(path, std::ios::binary).rdbuf();
    return all.str();
  }

  std::string folder = testing::TempDir() + "blockterm-XXXXXX";
  std::string path;
};

// The file holds ABC with eighth bits and a pad, an erase gap, a mark, a record with the error
// flag, a gap and a half, another record, the end of the medium, and bytes beyond it.
TEST_F(TapeFiles, ReadsAnotherProgramsTape) {
  fs::copy_file(SOURCE_DIR "/tb/unit/peripherals/foreign.tap", path);
  Tape tape = Tape::kept_in(path);
  EXPECT_EQ(next_of(tape), "ABC");
  EXPECT_EQ(next_of(tape), "mark");
  EXPECT_THAT(next_of(tape), HasSubstr("a.tap: cassette error: record 3 is damaged"));
  EXPECT_EQ(next_of(tape), "second");
  EXPECT_THAT(next_of(tape), HasSubstr("nothing is recorded after record 4"));

  const std::string before = bytes();
  EXPECT_EQ(write_to(tape, kMark), "written");
  EXPECT_EQ(bytes(), before.substr(0, before.find("second") + 10) + "\0\0\0\0"s);
}

// Objects of SIMH's extended format: a word's top four bits are its class.
std::string marker(int type, char value) { return {value, 0, 0, static_cast<char>(type << 4)}; }
std::string classed(int type, const std::string& data) {
  const std::string word = marker(type, static_cast<char>(data.size()));
  return word + data + std::string(data.size() % 2, '\0') + word;
}

TEST_F(TapeFiles, PassesOverPrivateReservedAndDescriptionRecordsAndMarkers) {
  std::string notes = marker(0x7, 9) + marker(0xF, 1) + classed(0x1, "");
  for (const int type : {0x1, 0x2, 0x3, 0x4, 0x5, 0x6, 0x9, 0xA, 0xB, 0xC, 0xD, 0xE}) {
    notes += classed(type, "odd");
  }
  Tape tape = holding(notes + classed(0, "one") + notes + marker(0, 0) + classed(0x8, "") + notes +
                      classed(0, "four") + notes);
  EXPECT_EQ(next_of(tape), "one");
  EXPECT_EQ(tape.distance(), 3U);
  EXPECT_EQ(next_of(tape), "mark");
  EXPECT_THAT(next_of(tape), HasSubstr("record 3 is damaged"));
  EXPECT_EQ(next_of(tape), "four");
  EXPECT_THAT(next_of(tape), HasSubstr("nothing is recorded after record 4"));
  tape.backspace();
  EXPECT_EQ(next_of(tape), "four");
  EXPECT_EQ(tape.search(3, false), TapeStatus::Good);
  EXPECT_EQ(next_of(tape), "four");
}

TEST_F(TapeFiles, AWriteErasesRecordsAndKeepsWhatOtherProgramsNoted) {
  const std::string label = classed(0xE, "Payroll \xE9"), parity = classed(0x2, "odd");
  const std::string density = marker(0x7, 8);
  Tape tape = holding(label + image_of('a') + parity + image_of('b') + density);
  tape.search(2, false);
  tape.write(record_of('c'));
  EXPECT_EQ(bytes(), label + image_of('a') + parity + image_of('b') + density + image_of('c'));
  tape.search(1, false);
  tape.write(record_of('d'));
  EXPECT_EQ(bytes(), label + image_of('a') + parity + density + image_of('d'));
  tape.rewind();
  tape.write(record_of('e'));
  tape.write(kMark);
  EXPECT_EQ(bytes(), label + parity + density + image_of('e') + marker(0, 0));
}

TEST_F(TapeFiles, AWriteAfterAFailedOneBringsTheFileUpToDate) {
  const std::string label = classed(0xE, "label");
  Tape tape = holding(image_of('a') + label);
  fs::rename(path, path + ".away");
  fs::create_directory(path);
  EXPECT_THAT(write_to(tape, record_of('b')), HasSubstr("cannot write it: Is a directory"));
  fs::remove(path);
  fs::rename(path + ".away", path);
  EXPECT_EQ(write_to(tape, record_of('c')), "written");
  EXPECT_EQ(bytes(), label + image_of('c'));
}

TEST_F(TapeFiles, TheFirstWriteCreatesTheFileAndALaterOneCutsIt) {
  Tape tape = Tape::kept_in(path);
  EXPECT_THAT(next_of(tape), HasSubstr("No such file"));
  EXPECT_FALSE(fs::exists(path));
  for (const TapeRecord& each : {record_of('a'), kMark, record_of('b')}) tape.write(each);
  EXPECT_EQ(bytes(), image_of('a') + "\0\0\0\0"s + image_of('b'));
  tape.search(1, false);
  tape.write(record_of('c'));
  EXPECT_EQ(bytes(), image_of('a') + image_of('c'));
}

TEST_F(TapeFiles, AWriteInterruptedAtAnyByteLeavesEarlierRecordsAndCanBeRepeated) {
  for (size_t length = 1; length < image_of('b').size(); ++length) {
    Tape tape = holding(image_of('a') + image_of('b').substr(0, length));
    ASSERT_EQ(next_of(tape), record_of('a').data);
    ASSERT_THAT(next_of(tape), HasSubstr("record 2, at byte 264, is damaged: the file ends"));
    ASSERT_EQ(write_to(tape, record_of('c')), "written");
    ASSERT_EQ(bytes(), image_of('a') + image_of('c'));
  }
}

TEST_F(TapeFiles, NothingIsWrittenOverDamageThatMayHideGoodRecords) {
  std::string wrong_trailer = image_of('a') + image_of('b');
  wrong_trailer[260] = 1;
  for (const std::string& contents : {wrong_trailer, "\0\0\1\0"s + image_of('b'), "My notes\n"s,
                                      classed(0xE, "label").substr(0, 9), "\0\0\xFE\xFF"s}) {
    Tape tape = holding(contents);
    EXPECT_THAT(next_of(tape), HasSubstr("record 1, at byte 0, is damaged"));
    EXPECT_THAT(write_to(tape, kMark), HasSubstr("cannot write it: record 1"));
    EXPECT_EQ(bytes(), contents);
  }
}

TEST_F(TapeFiles, AReadOnlyFileIsOnlyRead) {
  holding(image_of('a'));
  fs::permissions(path, fs::perms::owner_read);
  Tape tape = Tape::kept_in(path);
  EXPECT_THAT(write_to(tape, kMark), HasSubstr("a.tap: cassette error: cannot write it: the file"));
  EXPECT_EQ(next_of(tape), record_of('a').data);
  EXPECT_EQ(bytes(), image_of('a'));
}

TEST_F(TapeFiles, AFolderOrAPathToNowhereFailsBothWays) {
  for (const std::string& wrong : {folder, folder + "/none/a.tap"}) {
    Tape tape = Tape::kept_in(wrong);
    EXPECT_THAT(next_of(tape), HasSubstr("cannot read it"));
    EXPECT_THAT(write_to(tape, kMark), HasSubstr("cannot write it"));
    EXPECT_EQ(Tape::copy_of(wrong).write(kMark), TapeStatus::Failed);
  }
}

TEST_F(TapeFiles, ACopyNeverChangesTheFile) {
  holding(image_of('a'));
  Tape copy = Tape::copy_of(path);
  EXPECT_EQ(write_to(copy, kMark), "written");
  EXPECT_EQ(bytes(), image_of('a'));
}

}  // namespace
}  // namespace blockterm
