// Verilator's random numbers are global, and must not leak from one thread's model to another's.
#include "bench/rtl_model.hpp"

#include <Vbare_vga.h>
#include <gtest/gtest.h>

#include <array>
#include <future>
#include <set>
#include <vector>

namespace blockterm {
namespace {

using Pins = std::array<int, 3>;

std::vector<Pins> first_values_by_seed() {
  constexpr unsigned kSeeds = 20'000;
  std::vector<Pins> values;
  for (unsigned seed = 1; seed <= kSeeds; ++seed) {
    const RtlModel<Vbare_vga> model(seed);
    values.push_back({model.dot_clk_i, model.hsync_n_o, model.vsync_n_o});
  }
  return values;
}

TEST(RtlModel, TheSeedAloneDecidesTheFirstValuesOnAnyThread) {
  const std::vector<Pins> alone = first_values_by_seed();
  EXPECT_GT(std::set<Pins>(alone.begin(), alone.end()).size(), 1);
  std::array<std::future<std::vector<Pins>>, 4> side_by_side;
  for (auto& each : side_by_side) each = std::async(std::launch::async, first_values_by_seed);
  for (auto& each : side_by_side) EXPECT_TRUE(each.get() == alone);
}

}  // namespace
}  // namespace blockterm
