#include "families/td/golden/key_programs.hpp"

#include <algorithm>
#include <optional>

#include "families/td/golden/page.hpp"

namespace blockterm::golden {
namespace {

constexpr int kEndOfEntry = 0xFF, kEndOfTable = 0xA9;

Span table_space(const Scratchpad& scratchpad) {
  constexpr int kBase = 0x100, kFirstAddress = 0x103, kLastAddress = 0x105;
  return {
      kBase + scratchpad.read(kFirstAddress),
      std::min(kBase + scratchpad.read(kLastAddress) + 1, kEaromFirstAddress + kEaromDataBytes)};
}

// Up to the A9.
std::optional<Span> entries(const Scratchpad& scratchpad) {
  const Span space = table_space(scratchpad);
  for (int address = space.begin; address < space.end; ++address) {
    if (scratchpad.read(address) == kEndOfTable) return Span{space.begin, address};
  }
  return std::nullopt;
}

// Makes `key` the last code of the table, over the `replaced` bytes before the A9.
bool append(Key key, int replaced, Scratchpad& scratchpad) {
  const std::optional<Span> used = entries(scratchpad);
  if (!used) return false;
  int address = used->end - replaced;
  if (!table_space(scratchpad).holds(address + 2)) return false;
  for (const int code : {static_cast<int>(key), kEndOfEntry, kEndOfTable}) {
    scratchpad.write(address++, code);
  }
  return true;
}

}  // namespace

std::vector<Key> strokes_for(Key key, const Scratchpad& scratchpad) {
  const Span used = entries(scratchpad).value_or(Span{0, 0});
  std::vector<Key> strokes;
  std::vector<Key> entry;
  for (int address = used.begin; address < used.end; ++address) {
    if (scratchpad.read(address) != kEndOfEntry) {
      entry.push_back(static_cast<Key>(scratchpad.read(address)));
      continue;
    }
    if (!entry.empty() && entry.front() == key) strokes.assign(entry.begin() + 1, entry.end());
    entry.clear();
  }
  return strokes.empty() ? std::vector{key} : strokes;
}

bool add_program(Key key, Scratchpad& scratchpad) { return append(key, 0, scratchpad); }

void add_stroke(Key key, Scratchpad& scratchpad) { append(key, 1, scratchpad); }

void erase_programs(Scratchpad& scratchpad) {
  const Span space = table_space(scratchpad);
  if (space.holds(space.begin)) scratchpad.write(space.begin, kEndOfTable);
}

}  // namespace blockterm::golden
