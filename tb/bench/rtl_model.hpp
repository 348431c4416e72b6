// A Verilated model with a context of its own, so that any number can live in one process,
// each on any one thread.
#pragma once

#include <verilated.h>

#include <limits>
#include <mutex>

#ifdef BLOCKTERM_COUNTS_ROOT
#include <unistd.h>
#include <verilated_cov.h>

#include <cstdlib>
#include <string>
#endif

namespace blockterm {

// Registers take their first values as a model is built, so this is a base that comes before it.
struct ModelContext {
  ModelContext(unsigned random_seed, const char* argument) {
    constexpr int kRandomValues = 2;
    context.threads(1);
    context.traceEverOn(true);
    context.commandArgs(1, &argument);
    if (random_seed == 0) return;
    seeding = std::unique_lock(seed_mutex);
    context.randReset(kRandomValues);
    context.randSeed(static_cast<int>((random_seed - 1) % std::numeric_limits<int>::max()) + 1);
  }
  ModelContext(const ModelContext&) = delete;
  ModelContext& operator=(const ModelContext&) = delete;

  // Verilator remembers the context that was used last, and must not keep a dead one.
  ~ModelContext() { Verilated::threadContextp(Verilated::defaultContextp()); }

  // Seeding any context restarts the random numbers of every thread, so seeded models are built
  // one at a time.
  static inline std::mutex seed_mutex;
  std::unique_lock<std::mutex> seeding;
  VerilatedContext context;
};

template <class Top>
class RtlModel final : private ModelContext, public Top {
 public:
  // The registers start at zero, or with any other seed at random values.
  // $test$plusargs sees `argument`.
  explicit RtlModel(unsigned random_seed = 0, const char* argument = "")
      : ModelContext(random_seed, argument), Top(&context, "") {
    Verilated::threadContextp(&context);
    if (seeding) seeding.unlock();
  }
  RtlModel(const RtlModel&) = delete;
  RtlModel& operator=(const RtlModel&) = delete;

  ~RtlModel() override {
    // A model with public signals signs off from the current context, whichever that is.
    Verilated::threadContextp(&context);
    this->final();
#ifdef BLOCKTERM_COUNTS_ROOT
    // A file for each simulation, with instances apart: tb/coverage/report cannot work from sums.
    const std::string name = this->modelName() + 1;  // without its V
    std::string file = BLOCKTERM_COUNTS_ROOT "/" + name + "/counts/XXXXXX";
    close(mkstemp(file.data()));
    context.coveragep()->forcePerInstance(true);
    context.coveragep()->write(file.c_str());
#endif
  }
};

}  // namespace blockterm
