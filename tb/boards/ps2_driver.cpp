#include "boards/ps2_driver.hpp"

#include <bitset>

namespace blockterm {
namespace {

constexpr std::uint8_t kExtended = 0xE0, kRelease = 0xF0;
constexpr Duration kRest{100};

}  // namespace

unsigned Ps2Driver::frame_of(std::uint8_t byte) {
  const bool even_ones = std::bitset<8>(byte).count() % 2 == 0;
  return unsigned{byte} << 1 | (even_ones ? kParityBit : 0) | kStopBit;
}

void Ps2Driver::send_bits(unsigned bits, int count) {
  for (int i = 0; i < count; ++i) {
    const bool data = (bits >> i & 1) != 0;
    hold_(true, data, half_period / 2);
    hold_(false, data, half_period);
    hold_(true, data, half_period / 2);
  }
  hold_(true, true, kRest);
}

void Ps2Driver::send(const std::vector<std::uint8_t>& bytes) {
  for (const std::uint8_t byte : bytes) send_bits(frame_of(byte));
}

void Ps2Driver::press(unsigned key) {
  if (key >> 8 == kExtended) send({kExtended});
  send({static_cast<std::uint8_t>(key)});
}

void Ps2Driver::release(unsigned key) {
  if (key >> 8 == kExtended) send({kExtended});
  send({kRelease, static_cast<std::uint8_t>(key)});
}

void Ps2Driver::tap(unsigned key) {
  press(key);
  release(key);
}

}  // namespace blockterm
