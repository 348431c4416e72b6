// How a case failed, and what a waveform needs to show why.
#pragma once

#include <string>
#include <vector>

#include "scenario/statement.hpp"
#include "support/symptom.hpp"

namespace blockterm {

struct Failure {
  size_t line;
  std::string message;
  Duration time;
  Symptom symptom;
  Duration trace_from{};     // see trace_start
  bool interrupted = false;  // by a request to stop, so nothing was found wrong
};

// `running` is null during power-on.
Symptom symptom_of(const CheckFailure& failure, const Statement* running);

// Where a waveform that ends at `failure` starts: at power-on for a short case, and else at the
// latest stimulus that leaves it a second and three stimuli, but never more than ten seconds back.
// `stimuli` are the times at which the statements began that neither check nor wait.
Duration trace_start(const std::vector<Duration>& stimuli, Duration failure);

}  // namespace blockterm
