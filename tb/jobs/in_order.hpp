// Numbered jobs that work side by side, yet print and end as if they had run one after another.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>
#include <utility>

namespace blockterm {

// A job's turn comes when the results of all earlier jobs have been accepted. Until then it must
// change nothing outside itself, since it may yet be abandoned: stop_requested() then holds for it,
// and its text, result or exception is dropped.
class Turn {
 public:
  // Returns once the turn has come. Throws Interrupted if the job is abandoned.
  virtual void await() = 0;

  // To standard output, when the turn has come. A job that has much to print awaits it.
  virtual void print(std::string_view text) = 0;

 protected:
  ~Turn() = default;
};

// What is left of a job for the calling thread to do. False ends the run.
using Conclusion = std::function<bool()>;

void conclude_in_order(size_t count, size_t threads,
                       const std::function<Conclusion(size_t, Turn&)>& job);

// Calls `work(number, turn)` for each number below `count`, on up to `threads` threads, and gives
// each result to `accept`, in order and on the calling thread. A job's exception is thrown here in
// place of its result. That, or false from `accept`, abandons the later jobs. No thread outlives
// the call, and for one thread none is started.
template <class Work, class Accept>
void run_in_order(size_t count, size_t threads, Work work, Accept accept) {
  conclude_in_order(count, threads, [&work, &accept](size_t number, Turn& turn) -> Conclusion {
    return [&accept, result = work(number, turn)]() mutable { return accept(std::move(result)); };
  });
}

}  // namespace blockterm
