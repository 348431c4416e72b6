// The comparison of twins, and sleep where a scenario cannot reach.
#include <gmock/gmock.h>

#include "bench/twins.hpp"
#include "support/errors.hpp"
#include "terminal/models.hpp"
#include "unit/rtl/terminal_pins.hpp"

namespace blockterm {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Twins, APinThatOnlyOneOfThemMovesIsNamed) {
  const auto run_twins = [](bool first_draws) {
    RtlOptions options;
    options.full_video = first_draws;
    make_twins(
        Configuration(model_named(kDefaultModel), {}), options,
        [&](RtlOptions& twin) { twin.full_video = !first_draws; }, "in the twin");
  };
  EXPECT_THAT(
      [&] { run_twins(true); },
      ThrowsMessage<CheckFailure>(testing::ContainsRegex("pin .*_o .* but not in the twin")));
  EXPECT_THAT([&] { run_twins(false); },
              ThrowsMessage<CheckFailure>(HasSubstr("but only in the twin")));
}

// Each pin of the data set drops and rises in turn, at moments that no tick shares.
TEST(Sleep, TheDataSetsPinsWakeEveryModel) {
  for (const Model& model : models()) {
    RtlOptions options;
    options.stay_awake = true;
    const auto simulation = Simulation::power_on(Configuration(model, {}), options);
    Simulation::Inputs& pins = simulation->inputs;
    simulation->run(Simulation::kCoreHz / 40);  // past the longest power-up test
    for (bool* pin : {&pins.dsr, &pins.carrier, &pins.chain_rts, &pins.chain_txd, &pins.reset}) {
      for (int edge = 0; edge < 2; ++edge) {
        *pin = !*pin;
        EXPECT_NO_THROW(simulation->run(777)) << model.name;
      }
    }
  }
}

}  // namespace
}  // namespace blockterm
