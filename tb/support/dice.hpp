// Random choices that are the same on every platform (SplitMix64). For the same reason, callers
// never throw twice in one expression whose order of evaluation is unspecified.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <iterator>
#include <stdexcept>
#include <string_view>
#include <utility>

namespace blockterm::fuzz {

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t mixed = state_ += kStride;
    mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
    return mixed ^ (mixed >> 31U);
  }

  void skip(std::uint64_t throws) { state_ += throws * kStride; }

  int below(size_t limit) {
    if (limit == 0) throw std::logic_error("there is nothing to choose from");
    return static_cast<int>(next() % limit);
  }
  int between(int least, int most) { return least + below(most - least + 1); }
  bool percent(int chance) { return below(100) < chance; }
  char character(int least, int most) { return static_cast<char>(between(least, most)); }
  char letter_of(std::string_view letters) { return letters[below(letters.size())]; }

  template <typename Items>
  auto one_of(const Items& items) {
    return *std::next(std::begin(items), below(std::size(items)));
  }

  template <typename Item>
  Item pick(std::initializer_list<Item> items) {
    return one_of(items);
  }

  template <typename Item>
  Item weighted(std::initializer_list<std::pair<int, Item>> items) {
    int total = 0;
    for (const auto& item : items) total += item.first;
    int roll = below(total);
    auto chosen = items.begin();
    while ((roll -= chosen->first) >= 0) ++chosen;
    return chosen->second;
  }

 private:
  static constexpr std::uint64_t kStride = 0x9E3779B97F4A7C15U;
  std::uint64_t state_;
};

}  // namespace blockterm::fuzz
