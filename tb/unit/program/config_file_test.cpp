#include "config_file.hpp"

#include "support/text_file.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

TEST(ConfigFile, TakesNaturalValuesAtTheTopAndUnderOptions) {
  const std::string source =
      "Model = 'TD821' # café\nbaud = 1200\n[options]\nstore-cr = false\naid = true\naddress = "
      "12\n";
  EXPECT_EQ(scenario_source(parse_config(source, "f"), {}),
            "model td821\nset baud=1200\nset store-cr=off\nset aid=on\nset address=12\n");
}

TEST(ConfigFile, WithoutAModelTakesTheOptionsOfAny) {
  EXPECT_EQ(parse_config("columns = 40", "f").settings.at(0).value, "40");
}

TEST(ConfigFile, NamesTheLineAndTheCause) {
  std::string deep = "a";
  for (int i = 0; i < 100000; ++i) deep += ".a";
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{
           {"\nmodle = 'td821'", "f:2: unknown key 'modle' (did you mean model?)"},
           {"[options]\n\nstore_cr = true", "f:3: unknown key 'store_cr' (did you mean store-cr?)"},
           {"tabs = 1\nbaud = 1", "f:1: '1' is no value of tabs"},
           {"columns = 40\nmodel = 'td821'", "f:1: columns is an option of td830, not of td821"},
           {"colums = 40\nmodel = 'td730'", "f:1: unknown key 'colums' (did you mean columns?)"},
           {"baud = 96.0", "f:1: the value of baud must be"},
           {"baud = 300\n[options]\nbaud = 600", "f:3: baud is set twice"},
           {"[line]\nbaud = 300", "f:1: unknown table [line]"},
           {"\nline = sync", "f:2: "},
           {R"(model = "a\nb")", "f:1: unknown model 'a<LF>b'"},
           {"line = “sync”", "f:1: “ is a curly quote"},
           {deep + " = 1", "f:1: keys are nested too deeply"},
       }) {
    EXPECT_TRUE(contains(message_of<FileError>([&] { parse_config(row.first, "f"); }), row.second));
  }
}

}  // namespace
}  // namespace blockterm
