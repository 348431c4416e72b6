#include "scenario/tape_check.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "line/wording.hpp"
#include "support/symptom.hpp"

namespace blockterm {
namespace {

// Data goes in quotes, without the NULs that fill its record.
std::string described(const TapeRecord& record) {
  if (record.kind == TapeRecord::Kind::Mark) return "mark";
  if (record.kind == TapeRecord::Kind::Flagged) return "damaged";
  return '"' + record.data.substr(0, record.data.find_last_not_of('\0') + 1) + '"';
}

std::string described(const TapeRecords& records, size_t index) {
  return index < records.size() ? described(records[index]) : "end";
}

// How many records at the start of both tapes are the same.
size_t records_alike(const TapeRecords& a, const TapeRecords& b) {
  if (a.image() == b.image()) return a.size();
  const size_t most = std::min(a.size(), b.size());
  for (TapeRecords::Place in_a, in_b; in_a.count < most;) {
    const TapeRecords::View of_a = a.pass(in_a), of_b = b.pass(in_b);
    if (of_a.kind != of_b.kind || of_a.bytes != of_b.bytes) return in_a.count - 1;
  }
  return most;
}

}  // namespace

void check_record(const statement::Record& expected, const TapeDrives& drives) {
  using Holds = statement::Record::Holds;
  const TapeRecord wanted{
      expected.holds == Holds::Mark ? TapeRecord::Kind::Mark : TapeRecord::Kind::Data,
      characters_of(expected.text)};
  const std::string want = expected.holds == Holds::End ? "end" : described(wanted);
  const std::string have = described(drives.at(expected.drive - 1).records(), expected.number - 1);
  if (want == have) return;
  throw Mismatch({Subject::Devices}, fmt::format("record {} of drive {} differs{}", expected.number,
                                                 expected.drive, side_by_side(want, have)));
}

void compare_tapes(const TapeDrives& golden, const TapeDrives& rtl) {
  for (size_t drive = 0; drive < golden.size(); ++drive) {
    const Tape& expected = golden.at(drive);
    const Tape& actual = rtl.at(drive);
    const auto differ = [drive](const std::string& what, const std::string& a,
                                const std::string& b) {
      throw Mismatch({Subject::Devices},
                     fmt::format("RTL and golden model differ in {} of drive {}{}", what, drive + 1,
                                 side_by_side(a, b, false, "golden", "RTL")));
    };
    const size_t alike = records_alike(expected.records(), actual.records());
    if (alike < std::max(expected.records().size(), actual.records().size())) {
      differ(fmt::format("record {}", alike + 1), described(expected.records(), alike),
             described(actual.records(), alike));
    }
    if (expected.position() != actual.position()) {
      differ("the position", fmt::format("after record {}", expected.position()),
             fmt::format("after record {}", actual.position()));
    }
  }
}

}  // namespace blockterm
