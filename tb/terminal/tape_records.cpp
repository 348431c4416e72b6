#include "terminal/tape_records.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace blockterm {
namespace {

constexpr size_t kWord = 4;
constexpr std::uint32_t kMark = 0;
constexpr std::uint32_t kEndOfMedium = 0xFFFFFFFF;
constexpr std::uint32_t kEraseGap = 0xFFFFFFFE;
constexpr std::uint32_t kHalfGap = 0xFFFEFFFF;  // two bytes are left of a gap's first word
constexpr std::uint32_t kFirstIllegalMarker = 0xFFFE0000;

// Any other word is a class and a length, or a class and a marker's value.
constexpr int kClassShift = 28;
constexpr std::uint32_t kLengthBits = 0x0FFFFFFF, kLongestStandardRecord = 0x00FFFFFF;
constexpr std::uint32_t kGoodClass = 0x0, kBadClass = 0x8;
constexpr std::uint32_t kPrivateMarkerClass = 0x7, kReservedMarkerClass = 0xF;

std::string bytes_of(std::uint32_t word) {
  std::string bytes;
  for (size_t i = 0; i < kWord; ++i) bytes += static_cast<char>(word >> (8 * i));
  return bytes;
}

std::uint32_t word_at(std::string_view bytes, size_t offset) {
  const auto byte = [&](size_t i) {
    return std::uint32_t{static_cast<std::uint8_t>(bytes[offset + i])} << (8 * i);
  };
  return byte(0) | byte(1) | byte(2) | byte(3);
}

// What an object's first word says of it.
struct TapeObject {
  enum class Role { Record, Note, Gap };

  Role role;
  size_t size;
  size_t length = 0;  // of its data
  TapeRecord::Kind kind = TapeRecord::Kind::Mark;
};

TapeObject object_of(std::uint32_t word) {
  using Role = TapeObject::Role;
  if (word == kMark) return {Role::Record, kWord};
  if (word == kEraseGap) return {Role::Gap, kWord};
  if (word == kHalfGap) return {Role::Gap, kWord / 2};
  const std::uint32_t type = word >> kClassShift;
  if (type == kPrivateMarkerClass || type == kReservedMarkerClass) return {Role::Note, kWord};
  const size_t length = word & kLengthBits;
  return {type == kGoodClass || type == kBadClass ? Role::Record : Role::Note,
          kWord + length + length % 2 + kWord, length,
          type == kBadClass ? TapeRecord::Kind::Flagged : TapeRecord::Kind::Data};
}

// Whether these last bytes of a file are what an interrupted write of the terminal's leaves.
bool is_torn_write(std::string_view rest) {
  const std::string_view start = rest.substr(0, kWord);
  return bytes_of(TapeRecord::kLength).compare(0, start.size(), start) == 0 ||
         start.find_first_not_of('\0') == std::string_view::npos;
}

std::optional<TapeRecords::Damage> damage_at(std::string_view image, size_t offset) {
  const std::string_view rest = image.substr(offset);
  const auto cut_short = [&] {
    return TapeRecords::Damage{offset, "the file ends inside it", is_torn_write(rest)};
  };
  if (rest.size() < kWord) return cut_short();
  const std::uint32_t word = word_at(rest, 0);
  const TapeObject object = object_of(word);
  if (word == kEndOfMedium || object.role == TapeObject::Role::Gap) return std::nullopt;
  const bool fits = object.size <= rest.size();
  if (word >= kFirstIllegalMarker || (!fits && object.length > kLongestStandardRecord)) {
    return {{offset, "it does not start with a length, as in a SIMH .tap file", false}};
  }
  if (!fits) return cut_short();
  if (word_at(rest, object.size - kWord) != word) {
    return {{offset, "its two lengths differ", false}};
  }
  return std::nullopt;
}

}  // namespace

TapeRecord TapeRecords::View::record() const {
  TapeRecord copy{kind, std::string(bytes)};
  for (char& c : copy.data) c &= 0x7F;
  return copy;
}

std::optional<TapeRecords::Damage> TapeRecords::load(std::string image) {
  image_ = std::move(image);
  size_ = 0;
  std::optional<Damage> damage;
  size_t end = 0;
  for (size_t at = 0; at < image_.size();) {
    damage = damage_at(image_, at);
    if (damage || word_at(image_, at) == kEndOfMedium) break;
    const TapeObject object = object_of(word_at(image_, at));
    at += object.size;
    if (object.role == TapeObject::Role::Record) ++size_;
    if (object.role != TapeObject::Role::Gap) end = at;
  }
  image_.resize(end);
  return damage;
}

TapeRecords::View TapeRecords::pass(Place& place) const {
  for (;;) {
    const size_t start = place.offset;
    const TapeObject object = object_of(word_at(image_, start));
    place.offset += object.size;
    if (object.role != TapeObject::Role::Record) continue;
    ++place.count;
    return {object.kind, image().substr(start + kWord, object.length)};
  }
}

TapeRecords::Place TapeRecords::place_after(size_t count) const {
  Place place;
  while (place.count < count) pass(place);
  return place;
}

TapeRecord TapeRecords::operator[](size_t index) const {
  Place place = place_after(index);
  return pass(place).record();
}

size_t TapeRecords::erase_from(Place place) {
  size_t untouched = place.offset, end = place.offset;
  bool erased = false;
  for (size_t at = place.offset; at < image_.size();) {
    const TapeObject object = object_of(word_at(image_, at));
    erased = erased || object.role == TapeObject::Role::Record;
    if (object.role == TapeObject::Role::Note && erased) {
      std::copy_n(&image_[at], object.size, &image_[end]);
      end += object.size;
    } else if (object.role == TapeObject::Role::Note) {
      untouched = end = at + object.size;
    }
    at += object.size;
  }
  image_.resize(end);
  size_ = place.count;
  return untouched;
}

void TapeRecords::push_back(const TapeRecord& record) {
  ++size_;
  if (record.kind == TapeRecord::Kind::Mark) {
    image_ += bytes_of(kMark);
    return;
  }
  const std::uint32_t type = record.kind == TapeRecord::Kind::Flagged ? kBadClass : kGoodClass;
  const std::string word = bytes_of(type << kClassShift | record.data.size());
  image_ += word + record.data + std::string(record.data.size() % 2, '\0') + word;
}

}  // namespace blockterm
