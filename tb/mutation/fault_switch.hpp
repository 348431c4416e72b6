// What the faults in the mutated RTL call. The environment's FAULT is the number of the one that is
// on. At exit, the file FAULT_EFFECTS gets a line "NUMBER SUM" for each that had its chance.
#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace fault_switch {

constexpr int kNumbers = 65536;
inline std::uint64_t effects[kNumbers];

struct Environment {
  Environment() {
    if (const char* number = std::getenv("FAULT")) chosen = std::atoi(number);
  }
  ~Environment() {
    const char* path = std::getenv("FAULT_EFFECTS");
    std::FILE* file = path != nullptr ? std::fopen(path, "a") : nullptr;
    if (file == nullptr) return;
    for (int number = 0; number < kNumbers; ++number) {
      const unsigned long long sum = effects[number];
      if (sum != 0) std::fprintf(file, "%d %llu\n", number, sum);
    }
    std::fclose(file);
  }
  int chosen = 0;
};
inline Environment environment;

// `effect` is 0 if the fault makes no difference just now.
__attribute__((always_inline)) inline bool is_on(int number, std::uint32_t effect) {
  effects[number] += effect;
  return __builtin_expect(environment.chosen == number, 0);
}

}  // namespace fault_switch
