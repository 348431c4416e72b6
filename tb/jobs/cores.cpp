#include "jobs/cores.hpp"

#include <sched.h>

#include <algorithm>
#include <thread>

namespace blockterm {

size_t usable_cores() {
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
  return std::max(std::thread::hardware_concurrency(), 1U);  // more than a cpu_set_t holds
}

}  // namespace blockterm
