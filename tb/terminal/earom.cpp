#include "terminal/earom.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "support/crc16.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {

Earom factory_earom(const Configuration& configuration) {
  Earom earom{};
  std::copy_n(configuration.registers().begin(), kEaromRegisters, earom.begin());
  const auto put = [&earom](int address, std::string_view bytes) {
    std::copy(bytes.begin(), bytes.end(), earom.begin() + (address - kEaromFirstAddress));
  };
  put(0x102, "\x01\x70\x01\x8A");
  put(0x10C, "PAGE");
  put(0x110, "DATACOM OVERFLOW");
  put(0x120, "CASSETTE ERROR  ");
  put(0x130, "PRINTER ERROR   ");
  put(0x140, "POWER FAULT     ");
  put(0x150, "KEYBD DATA LOST ");
  put(0x160, "MESSAGE, PAGE   ");
  put(0x170, "\xA9");
  const std::uint16_t crc = crc16(std::string(earom.begin(), earom.begin() + kEaromDataBytes));
  earom[kEaromDataBytes] = crc & 0xFF;
  earom[kEaromDataBytes + 1] = crc >> 8;
  return earom;
}

}  // namespace blockterm
