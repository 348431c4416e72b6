#include "terminal/configuration.hpp"

#include "scenario/setting_list.hpp"
#include "support/errors.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

Configuration configured(const std::string& settings) {
  return Configuration(model_named(kDefaultModel), parse_settings(settings));
}

bool is_preset(const Option& option) { return option.name == "compat"; }

// --set may come before --model, so only the configuration can refuse it.
TEST(Configuration, AFramingCharacterAsAddressIsJudgedByTheChosenModel) {
  const Setting address = parse_setting("address=<STX>A");
  EXPECT_EQ(Configuration(model_named("td830"), {address}).register_at(0x89), 0x02);
  EXPECT_THROW(Configuration(model_named("td822"), {address}), InputError);
}

// Two options that shared a register bit by mistake would fail this.
TEST(Configuration, EachChoiceReadsBackAndLeavesOtherOptionsAlone) {
  for (const Option& option : option_table()) {
    if (is_preset(option) || option.name == "procedure") continue;
    std::string base = option.name == "code" ? "procedure=ibm3270" : "procedure=multipoint";
    if (option.name == "refresh") base += " video=rs170";
    if (option.name == "charset") base += " upper-case-only=off";
    const Configuration before = configured(base);
    for (const Choice& choice : option.choices) {
      if (choice.name == "katakana") continue;  // not for this model
      const Configuration after = configured(base + " " + option.name + "=" + choice.name);
      for (const Option& other : option_table()) {
        EXPECT_EQ(after.value(other.name),
                  &other == &option ? choice.name : before.value(other.name))
            << other.name << " after " << option.name << "=" << choice.name;
      }
    }
  }
}

TEST(Configuration, SettlesEachOption) {
  struct Row {
    std::string settings, option, value;
  };
  for (const Row& row : std::vector<Row>{
           {"BAUD=300 baud=600", "baud", "600"},
           {"xmno=@a", "xmno", "@A"},
           {"address=<sp><x3C>", "address", " <"},
           {"procedure=ibm3270", "line", "sync"},
           {"procedure=ibm3270 device-address=A", "device-address", "A"},
           {"compat=td700", "delimiters", "{}"},
           {"tabs=variable compat=td700", "tabs", "variable"},
       }) {
    EXPECT_EQ(configured(row.settings).value(row.option), row.value) << row.settings;
  }
}

TEST(Configuration, TheSpeedDialOverridesBaud) {
  EXPECT_EQ(configured("baud=300 speed-dial=7").baud(), 1800);
  EXPECT_EQ(configured("line=sync speed-dial=7").baud(), 2400);
}

TEST(Configuration, RefusesWithTheCause) {
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{
           {"baud", "NAME=VALUE"},
           {"colour=red", "the options of td822 are compat, procedure"},
           {"tabs=", "the values are variable, fixed"},
           {"address=ABC", "two characters"},
           {"address=A<EOT>", "cannot hold <EOT>"},
           {"procedure=ibm3270 line=async", "needs line=sync"},
           {"procedure=ibm3270 poll-address=-", "must differ"},
           {"interface=tdi line=sync", "needs line=async"},
       }) {
    EXPECT_TRUE(contains(message_of<InputError>([&] { configured(row.first); }), row.second));
  }
}

}  // namespace
}  // namespace blockterm
