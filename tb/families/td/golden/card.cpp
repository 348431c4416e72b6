#include "families/td/golden/card.hpp"

#include <algorithm>
#include <bitset>

namespace blockterm::golden {

std::optional<std::string> read_card(const Stripe& stripe, bool translated) {
  constexpr int kBits = 5, kMostCharacters = 40;
  constexpr unsigned kStart = 0xB, kEnd = 0xF;
  std::string text;
  unsigned sum = 0;
  bool ended = false;
  auto bit = std::find(stripe.begin(), stripe.end(), true);
  for (int count = 0; count < kMostCharacters && stripe.end() - bit >= kBits; ++count) {
    std::bitset<kBits> character;
    for (int i = 0; i < kBits; ++i) character[i] = *bit++;
    const unsigned value = character.to_ulong() & 0xFU;
    if (character.count() % 2 == 0 || (count == 0 && value != kStart)) break;
    if (ended) return value == sum ? std::optional(text) : std::nullopt;
    sum ^= value;
    ended = value == kEnd;
    text += static_cast<char>((translated && value > 9 && !ended ? 0x10 : 0x30) + value);
  }
  return std::nullopt;
}

}  // namespace blockterm::golden
