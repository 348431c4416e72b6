// What is recorded on a tape, held as the bytes of its SIMH image, so that it never takes more
// memory than its file. docs/peripherals.md describes the format.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace blockterm {

struct TapeRecord {
  enum class Kind { Data, Mark, Flagged };  // the last could not be read when the image was made

  static constexpr size_t kLength = 256;  // of those that the terminal writes

  Kind kind = Kind::Data;
  std::string data{};  // seven bits a character
};

// The records and marks that the terminal sees. Other programs' private, reserved and description
// records and markers are *notes*: they are not counted, and never erased.
class TapeRecords {
 public:
  // Between two records; at first, the start of the tape.
  struct Place {
    size_t count = 0;  // of the records before it
    size_t offset = 0;
  };
  // A record without a copy of its data.
  struct View {
    TapeRecord::Kind kind;
    std::string_view bytes;

    TapeRecord record() const;
  };
  struct Damage {
    size_t offset;
    const char* how;
    bool is_torn_write;  // one of the terminal's, so nothing lies beyond it
  };

  // Takes all of `image` that comes before its end or its first damage.
  std::optional<Damage> load(std::string image);
  std::string_view image() const { return image_; }

  size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }

  // Moves `place` over the next record, which must exist.
  View pass(Place& place) const;
  // These walk from the start of the tape.
  Place place_after(size_t count) const;
  TapeRecord operator[](size_t index) const;
  TapeRecord front() const { return (*this)[0]; }
  TapeRecord back() const { return (*this)[size_ - 1]; }

  // Erases the records beyond `place`; the notes among them close up. Returns the number of bytes
  // at the start of the image that are as they were.
  size_t erase_from(Place place);
  void push_back(const TapeRecord& record);

 private:
  std::string image_;  // whole objects only, and the last is no gap
  size_t size_ = 0;
};

}  // namespace blockterm
