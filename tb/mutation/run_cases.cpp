// run_cases FILE [SEED]: `blockterm run FILE [--random-init SEED]` without the window's libraries,
// which take as long to load as a case takes to run.
#include <cstdio>
#include <string>

#include "scenario/rig.hpp"
#include "support/errors.hpp"

int main(int argc, char** argv) try {
  using namespace blockterm;
  if (argc < 2 || argc > 3) throw InputError("usage: run_cases FILE [SEED]");
  RtlOptions options;
  if (argc == 3) options.random_seed = std::stoul(argv[2]);
  for (const Case& test : read_scenario(argv[1]).cases) {
    if (const std::optional<Failure> failure = Rig(Engine::Both, options).run(test)) {
      std::printf("%s:%zu: %s\n", argv[1], failure->line, failure->message.c_str());
      return 1;
    }
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
