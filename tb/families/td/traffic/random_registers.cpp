#include "families/td/traffic/random_registers.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/text.hpp"

namespace blockterm::fuzz {

std::vector<Write> RandomRegisters::change() {
  const int kind = dice_.below(100);
  if (kind < 35) return {flags()};
  if (kind < 45) return {characters()};
  if (kind < 68) return pages();
  if (kind < 74) return memory();
  if (kind < 84) return rate();
  return {refused()};
}

// Left alone are the bits that would contradict a strap, and mostly those that add long delays.
Write RandomRegisters::flags() {
  const int address = dice_.pick({0x80, 0x80, 0x88, 0x92, 0x92, 0x96, 0x96, 0x9B, 0xA0, 0xA0});
  const golden::Discipline discipline = trial_.behaviour().line.discipline;
  const bool ibm3270 = discipline == golden::Discipline::Ibm3270;
  const bool look_alike = ibm3270 || discipline == golden::Discipline::Ibm2260;
  int flipped = dice_.below(256);
  flipped &= dice_.below(256);
  if (address == 0x80 && (ibm3270 || !trial_.configuration().is("interface", "rs232"))) {
    flipped &= ~0x80;
  }
  if (address == 0x80 && look_alike) flipped &= ~0x40;
  if (address == 0x88 && look_alike) flipped &= ~0x80;
  if (address == 0x88 && dice_.percent(95)) flipped &= ~0x30;
  return {address, {now(address) ^ flipped}};
}

Write RandomRegisters::characters() {
  const int high_bit = dice_.percent(25) ? 0x80 : 0;
  if (dice_.percent(30)) {
    const int column = dice_.below(trial_.behaviour().layout.columns);
    return {0x97, {column | high_bit, trial_.display().editor().row() | high_bit}};
  }
  const int address = dice_.pick({0x83, 0x86, 0x87, 0x89, 0x8A, 0x8B, 0x8D, 0x8E, 0x8F, 0x90});
  if ((address == 0x89 || address == 0x8A) && dice_.percent(30)) {
    return {address, {dice_.pick({0x00, 0x01, 0x02, 0x03, 0x05, 0x16}) | high_bit}};
  }
  return {address, {dice_.between('#', 'o') | high_bit}};
}

std::vector<Write> RandomRegisters::pages() {
  if (dice_.percent(30)) return {{0x93, {dice_.pick({0, 7, 11, 12, 23, dice_.below(24)})}}};
  const int columns = dice_.pick({32, 40, 64, 80});
  const int most = std::stoi(trial_.configuration().value("memory")) / columns;
  const int total = dice_.pick({most, dice_.between(1, most)});
  const int page = dice_.pick({1, 2, 4, 12, 24, total / 2 + 1, dice_.between(1, total)});
  std::vector<Write> writes = {
      {0x84, {std::min(page, total) - 1}}, {0x85, {columns - 1}}, {0x91, {total - 1}}};
  if (dice_.percent(30)) return {dice_.one_of(writes)};
  return writes;
}

std::vector<Write> RandomRegisters::memory() {
  const Write small_buffer{0x9E, {0x08, 0x4F}};
  if (dice_.percent(30)) return {small_buffer};
  if (dice_.percent(50)) return {{0x94, {0x4F, 0xFF}}, {0x99, {0x40, 0x00}}, {0x9E, {0x0F, 0xFF}}};
  return {{0x94, {0x0F, 0xFF}}, {0x99, {0x08, 0x50}}, small_buffer, {0x91, {23}}};
}

std::vector<Write> RandomRegisters::rate() {
  const int control = dice_.pick({0x00, 0x20, 0x40, 0x80}) | dice_.below(8) << 2;
  if (dice_.percent(15)) return {{0x81, {0xFF}}, {0x8C, {control | dice_.pick({1, 1, 2})}}};
  return {{0x81, {dice_.between(0xE1, 0xF3)}}, {0x8C, {control}}};
}

Write RandomRegisters::refused() {
  const int any = dice_.below(256);
  return dice_.pick<Write>({{dice_.pick({0x94, 0x95, 0x99, 0x9A, 0x9C, 0x9D, 0x9E, 0x9F}), {any}},
                            {dice_.pick({0x84, 0x85, 0x91, 0x93}), {any}},
                            {0x84, {now(0x91) + 1}},
                            {0x91, {now(0x91) + dice_.between(1, 3)}},
                            {0x93, {24}},
                            {0x8C, {now(0x8C) | dice_.pick({0x03, 0x60})}},
                            {0x81, {dice_.pick({0xF4, 0xFF})}},
                            {dice_.pick({0x89, 0x8A}), {dice_.pick({0x04, 0x84})}}});
}

Write RandomRegisters::text() {
  const int kind = dice_.below(100);
  if (kind < 10) return {0x10C, {dice_.pick({0x20, 0xA0, 0x50})}};
  if (kind < 20) return {dice_.pick({0x103, 0x105}), {dice_.pick({0x70, 0x76, 0x8A, 0x8F, 0xF0})}};
  if (kind < 25) return {0x170, {'a', 'b', 'a', 0xFF, dice_.pick({0xA9, 0xA9, 0x00})}};
  Write write{dice_.pick({0x10C, 0x110, 0x150, 0x160, 0x16A, 0x18E, 0x2FE, 0x300, 0x346, 0x34E,
                          0x4000, 0xFB00, 0xFFFF, 0xA1}),
              {}};
  for (int count = dice_.between(0, 4); count > 0; --count) {
    write.bytes.push_back(dice_.below(256));
  }
  return write;
}

int RandomRegisters::address() {
  const int edge = dice_.pick(
      {0x80, 0x90, 0xA1, 0x104, 0x170, 0x170, 0x190, 0x300, 0x350, 0x4000, 0xFB00, 0xFC00, 0xFFFF});
  return dice_.percent(10) ? dice_.below(0x10000) : edge - dice_.between(0, 3);
}

std::string RandomRegisters::hex(int value, int digits) {
  std::string text = fmt::format("{:0{}X}", value, digits);
  if (dice_.below(150) == 0) text.back() = dice_.letter_of("/:@G`g ");
  return dice_.percent(20) ? to_lower(text) : text;
}

}  // namespace blockterm::fuzz
