#include "scenario/tape_check.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "common/errors.hpp"
#include "scenario/wording.hpp"

namespace blockterm {
namespace {

// Data goes in quotes, without the NULs that fill its record.
std::string described(const TapeRecord* record) {
  if (record == nullptr) return "end";
  if (record->kind == TapeRecord::Kind::Mark) return "mark";
  if (record->kind == TapeRecord::Kind::Flagged) return "damaged";
  return '"' + record->data.substr(0, record->data.find_last_not_of('\0') + 1) + '"';
}

const TapeRecord* record_at(const Tape& tape, size_t index) {
  return index < tape.records().size() ? &tape.records()[index] : nullptr;
}

bool same(const TapeRecord& a, const TapeRecord& b) { return a.kind == b.kind && a.data == b.data; }

}  // namespace

void check_record(const statement::Record& expected, const TapeDrives& drives) {
  using Holds = statement::Record::Holds;
  const TapeRecord wanted{
      expected.holds == Holds::Mark ? TapeRecord::Kind::Mark : TapeRecord::Kind::Data,
      characters_of(expected.text)};
  const std::string want = described(expected.holds == Holds::End ? nullptr : &wanted);
  const std::string have = described(record_at(drives.at(expected.drive - 1), expected.number - 1));
  if (want == have) return;
  throw CheckFailure(fmt::format("record {} of drive {} differs{}", expected.number, expected.drive,
                                 side_by_side(want, have)));
}

void compare_tapes(const TapeDrives& golden, const TapeDrives& rtl) {
  for (size_t drive = 0; drive < golden.size(); ++drive) {
    const Tape& expected = golden.at(drive);
    const Tape& actual = rtl.at(drive);
    const auto differ = [drive](const std::string& what, const std::string& a,
                                const std::string& b) {
      throw CheckFailure(fmt::format("RTL and golden model differ in {} of drive {}{}", what,
                                     drive + 1, side_by_side(a, b, false, "golden", "RTL")));
    };
    const size_t alike = std::mismatch(expected.records().begin(), expected.records().end(),
                                       actual.records().begin(), actual.records().end(), same)
                             .first -
                         expected.records().begin();
    if (alike < std::max(expected.records().size(), actual.records().size())) {
      differ(fmt::format("record {}", alike + 1), described(record_at(expected, alike)),
             described(record_at(actual, alike)));
    }
    if (expected.position() != actual.position()) {
      differ("the position", fmt::format("after record {}", expected.position()),
             fmt::format("after record {}", actual.position()));
    }
  }
}

}  // namespace blockterm
