// A tape in SIMH's .tap format, as docs/peripherals.md describes it. Nothing here throws: a file
// that is missing or damaged is a tape that fails when the terminal gets that far.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

struct TapeRecord {
  enum class Kind { Data, Mark, Flagged };  // the last could not be read when the image was made

  static constexpr size_t kLength = 256;  // of those that the terminal writes

  Kind kind = Kind::Data;
  std::string data{};  // seven bits a character
};

class TapeFile {
 public:
  // Reads into `records` all that come before the first fault.
  TapeFile(std::string path, std::vector<TapeRecord>& records);

  const std::string& path() const { return path_; }
  // Why there are no more records; empty if the tape simply ends.
  const std::string& fault() const { return fault_; }

  // Why nothing may be written after the first `kept` records; empty if it may.
  std::string refusal(size_t kept) const;
  // Makes `record` the last, after the first `kept`, which are not touched. Without `on_disk` it
  // only keeps track. The result is the cause of a failure, or empty.
  std::string write(size_t kept, const TapeRecord& record, bool on_disk);

 private:
  void parse(std::string_view bytes, std::vector<TapeRecord>& records);

  std::string path_;
  std::vector<size_t> ends_ = {0};  // the offset after no records, one, two...
  std::string fault_;
  std::string protection_;      // why the file cannot be written at all
  bool hides_records_ = false;  // good ones may lie beyond the fault
};

}  // namespace blockterm
