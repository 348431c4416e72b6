// The TD830's addresses that host and operator can read and write: the registers as written, the
// standard messages, the key programs and the status line.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "terminal/earom.hpp"

namespace blockterm::golden {

// Where each is kept.
enum class StandardMessage {
  DatacomOverflow = 0x110,
  CassetteError = 0x120,
  PrinterError = 0x130,
  KeyboardDataLost = 0x150,
  Page = 0x160
};

class Scratchpad {
 public:
  // Addresses wrap at FFFF.
  int read(int address) const;
  void write(int address, int value);
  std::string in_hex(int address, int count) const;
  void set_lower_case_lockout(bool on);  // 0092/6

  // Addresses 0080 to 018F; the image's CRC is ignored by the one and made by the other.
  void load(const Earom& image) { bytes_ = image; }
  Earom image() const;

  const std::string& status() const { return status_; }
  void clear_status() { status_.assign(kStatusColumns, ' '); }
  void clear_messages();
  void show(std::string_view message);  // from column 1
  void show(StandardMessage message);
  void show_message_page(int number);
  void show_page_number(int number);

 private:
  static constexpr int kStatusColumns = 80;

  std::string text_at(int address, int length) const;

  Earom bytes_{};
  std::string status_ = std::string(kStatusColumns, ' ');
};

}  // namespace blockterm::golden
