// A tape in SIMH's .tap format, as docs/peripherals.md describes it. Nothing here throws: a file
// that is missing or damaged is a tape that fails when the terminal gets that far.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "terminal/tape_records.hpp"

namespace blockterm {

class TapeFile {
 public:
  // Reads into `records` all that come before the first fault.
  TapeFile(std::string path, TapeRecords& records);

  const std::string& path() const { return path_; }
  // Why there are no more records; empty if the tape simply ends.
  const std::string& fault() const { return fault_; }

  // Why nothing may be written after the first `kept` records; empty if it may.
  std::string refusal(size_t kept) const;
  // Makes `record` the last of `records`, after `place`; those before are not touched. Without
  // `on_disk` the file stays as it is. The result is the cause of a failure, or empty.
  std::string write(TapeRecords& records, TapeRecords::Place place, const TapeRecord& record,
                    bool on_disk);

 private:
  void parse(std::string bytes, TapeRecords& records);

  std::string path_;
  std::string fault_;
  std::string protection_;              // why the file cannot be written at all
  std::optional<size_t> hidden_after_;  // good records may lie beyond a fault after so many
  std::optional<size_t> stale_from_;    // where the file has differed since a write failed
};

}  // namespace blockterm
