// The medium in one drive, and its position: what the tape controller's commands do, without their
// time. The RTL's controller and the golden model each work on tapes of their own.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>

#include "terminal/tape_file.hpp"

namespace blockterm {

enum class TapeStatus { Good, Mark, Failed };  // as on the status pins

class Tape {
 public:
  // A blank tape that lives only in memory.
  Tape() = default;

  // A tape that is kept in a file. Writes go to it at once, and failures are explained on stderr.
  static Tape kept_in(const std::string& path);
  // The same tape with the same faults, but silent, and the file never changes.
  static Tape copy_of(const std::string& path);

  // Erases all records that lie beyond.
  TapeStatus write(const TapeRecord& record);
  // Passes one record or mark. `data` is filled only from a good record.
  TapeStatus read(std::string& data);
  void backspace();
  void rewind() { place_ = {}; }
  // From the start, to just after so many marks, or so many records and marks.
  TapeStatus search(int count, bool marks_only);

  const TapeRecords& records() const { return records_; }
  size_t position() const { return place_.count; }
  // The length of tape before the position, in characters.
  size_t distance() const;
  // The path and the cause, once the system has failed a write that the tape allowed; else empty.
  const std::string& lost_write() const { return lost_write_; }

 private:
  TapeStatus fail(const std::string& cause) const;
  TapeStatus fail_at_end() const;

  TapeRecords records_;
  TapeRecords::Place place_;
  std::optional<TapeFile> file_;
  bool owns_file_ = false;
  std::string lost_write_;
};

using TapeDrives = std::array<Tape, 2>;

}  // namespace blockterm
