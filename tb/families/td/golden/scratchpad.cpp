#include "families/td/golden/scratchpad.hpp"

#include <fmt/core.h>

#include <map>

#include "families/td/golden/page.hpp"
#include "line/line_code.hpp"
#include "support/crc16.hpp"

namespace blockterm::golden {
namespace {

constexpr int kAddressMask = 0xFFFF;
constexpr Span kStored{kEaromFirstAddress, kEaromFirstAddress + kEaromDataBytes};
constexpr Span kStatusSpan{0x300, 0x350};
constexpr int kMessageColumns = 73;
constexpr int kStandardLength = 16;
constexpr int kPageWord = 0x10C, kPageWordLength = 4;

}  // namespace

int Scratchpad::read(int address) const {
  static const std::map<int, int> firmware_marks = {
      {0xFB00, 0x99}, {0xFB01, 0xBE}, {0xFC00, 0xDA}, {0xFC01, 0x71}};
  address &= kAddressMask;
  if (kStored.holds(address)) return bytes_[address - kStored.begin];
  if (kStatusSpan.holds(address)) return status_[address - kStatusSpan.begin];
  const auto mark = firmware_marks.find(address);
  return mark == firmware_marks.end() ? 0 : mark->second;
}

void Scratchpad::write(int address, int value) {
  address &= kAddressMask;
  if (kStored.holds(address)) bytes_[address - kStored.begin] = static_cast<std::uint8_t>(value);
  if (kStatusSpan.holds(address)) {
    status_[address - kStatusSpan.begin] = static_cast<char>(value & 0x7F);
  }
}

std::string Scratchpad::in_hex(int address, int count) const {
  std::string digits;
  for (int i = 0; i < count; ++i) digits += fmt::format("{:02X}", read(address + i));
  return digits;
}

void Scratchpad::set_lower_case_lockout(bool on) {
  write(0x92, (read(0x92) & ~0x40) | (on ? 0x40 : 0));
}

Earom Scratchpad::image() const {
  Earom image = bytes_;
  const unsigned crc = crc16(std::string(image.begin(), image.begin() + kEaromDataBytes));
  image[kEaromDataBytes] = crc & 0xFFU;
  image[kEaromDataBytes + 1] = crc >> 8U;
  return image;
}

std::string Scratchpad::text_at(int address, int length) const {
  std::string text;
  for (int i = 0; i < length; ++i) text += static_cast<char>(read(address + i) & 0x7F);
  return text;
}

void Scratchpad::clear_messages() { show(std::string(kMessageColumns, ' ')); }

void Scratchpad::show(std::string_view message) { status_.replace(0, message.size(), message); }

void Scratchpad::show(StandardMessage message) {
  show(text_at(static_cast<int>(message), kStandardLength));
}

void Scratchpad::show_message_page(int number) {
  show(text_at(static_cast<int>(StandardMessage::Page), kStandardLength - 2) +
       fmt::format("{:<2}", number));
}

void Scratchpad::show_page_number(int number) {
  const std::string word = text_at(kPageWord, kPageWordLength);
  status_.resize(kMessageColumns);
  status_ += word + (word[0] == ' ' ? "" : ' ' + std::to_string(number));
  status_.resize(kStatusColumns, ' ');
}

}  // namespace blockterm::golden
