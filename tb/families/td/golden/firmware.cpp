#include "families/td/golden/firmware.hpp"

#include <fmt/core.h>

#include <optional>
#include <vector>

#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

constexpr const char* kSuccess = "******";

// The value of the first register or pair that would hang the terminal.
std::optional<int> refused_value(const Scratchpad& scratchpad) {
  const auto at = [&scratchpad](int address) { return scratchpad.read(address); };
  const auto pair = [&at](int address) { return at(address) << 8 | at(address + 1); };
  const bool large = pair(0x99) == 0x4000;
  if (!large && pair(0x99) != 0x0850) return pair(0x99);
  if (pair(0x94) != (large ? 0x4FFF : 0x0FFF)) return pair(0x94);
  if (pair(0x9C) != 0x0350) return pair(0x9C);
  if (pair(0x9E) != 0x084F && !(large && pair(0x9E) == 0x0FFF)) return pair(0x9E);

  const int columns = at(0x85) + 1;
  if (columns != 32 && columns != 40 && columns != 64 && columns != 80) return at(0x85);
  if ((at(0x91) + 1) * columns > (large ? 4000 : 1920)) return at(0x91);
  if (at(0x84) > at(0x91)) return at(0x84);
  if (at(0x93) + 1 > 24) return at(0x93);

  constexpr int kDivider = 0x03, kMasterReset = 0x03, kBreak = 0x60;
  if ((at(0x8C) & kDivider) == kMasterReset || (at(0x8C) & kBreak) == kBreak) return at(0x8C);
  if ((at(0x8C) & kDivider) == 0 && at(0x81) > 0xF3) return at(0x81);
  const bool synchronous = (at(0x80) & 0x80) != 0;
  for (const int address : {at(0x89) & 0x7F, at(0x8A) & 0x7F}) {
    if (address == ascii::EOT || (synchronous && address == ascii::SYN)) return pair(0x89);
  }
  return std::nullopt;
}

}  // namespace

Firmware::Firmware(const Configuration& configuration)
    : assumed_(configuration), in_force_(configuration), earom_(configuration.earom()) {}

void Firmware::move_switch(const Setting& setting) {
  assumed_.move_switch(setting);
  in_force_.move_switch(setting);
}

void Firmware::set_lower_case_lockout(bool on) {
  if (in_force_.on("upper-case-only") == on) return;
  std::vector<std::uint8_t> registers(in_force_.registers().begin(), in_force_.registers().end());
  registers.at(0x92 - kEaromFirstAddress) ^= 0x40;
  in_force_.load_registers(registers);
}

bool Firmware::configure(Scratchpad& scratchpad, std::string& result) {
  if (const std::optional<int> value = refused_value(scratchpad)) {
    for (int i = 0; i < kEaromRegisters; ++i) {
      scratchpad.write(kEaromFirstAddress + i, in_force_.registers().at(i));
    }
    result = fmt::format("DC{:04X}", *value);
    return false;
  }
  const Earom image = scratchpad.image();
  in_force_.load_registers({image.begin(), image.begin() + kEaromRegisters});
  result = kSuccess;
  return true;
}

bool Firmware::earom_reads_back() const {
  Scratchpad read;
  read.load(earom_);
  return read.image() == earom_ && !in_force_.is("fault", "earom");
}

std::string Firmware::store(const Scratchpad& scratchpad) {
  earom_ = scratchpad.image();
  return earom_reads_back() ? kSuccess : "EE0000";
}

std::string Firmware::load_earom(Scratchpad& scratchpad) {
  std::string result = "000000";
  scratchpad.load(earom_);
  if (earom_reads_back() && configure(scratchpad, result)) return result;
  scratchpad.load(factory_earom(assumed_));
  in_force_ = assumed_;
  return result;
}

std::optional<std::string> Firmware::ram_error() const {
  const std::string fault = in_force_.value("fault");
  const std::string bad_bit = 'B' + in_force_.value("fault-bit");
  if (fault == "work-ram") return bad_bit + "0042";
  if (fault == "address-line") {  // the lower of the two words is overwritten
    return fmt::format("BA{:04X}", 0x42U & ~(1U << std::stoi(in_force_.value("fault-bit"))));
  }
  if (fault == "buffer-ram") return bad_bit + "0450";
  if (fault == "display-ram") return bad_bit + "4FA5";
  return std::nullopt;
}

std::string Firmware::run_confidence_test(Scratchpad& scratchpad) {
  std::string loaded = load_earom(scratchpad);
  if (loaded != kSuccess && !has_fatal_fault()) return loaded;
  if (const std::optional<std::string> error = ram_error()) return *error;
  const std::string fault = in_force_.value("fault");
  if (fault == "serial-data") return in_force_.is("line", "sync") ? "DC0081" : "DC008C";
  return fault == "serial-clock" ? "DC0082" : kSuccess;
}

}  // namespace blockterm::golden
