#include "scenario/failure.hpp"

#include <algorithm>

namespace blockterm {
namespace {

Subject subject_of(const Statement& running) {
  using namespace statement;
  if (is_one_of<Host, Reply, Send, Collect, Wait>(running)) return Subject::Line;
  if (is_one_of<LampIs, Alarms, Switch>(running)) return Subject::Modes;
  if (is_one_of<Printed, Swipe, Record>(running)) return Subject::Devices;
  return Subject::Page;
}

}  // namespace

Symptom symptom_of(const CheckFailure& failure, const Statement* running) {
  if (const auto* mismatch = dynamic_cast<const Mismatch*>(&failure)) return mismatch->symptom;
  Symptom symptom{running != nullptr ? subject_of(*running) : Subject::Page};
  if (dynamic_cast<const AssertionFailure*>(&failure) != nullptr) {
    const std::string message = failure.what();  // ends "failed in INSTANCE"
    symptom.instance = message.substr(message.rfind(' ') + 1);
  }
  return symptom;
}

Duration trace_start(const std::vector<Duration>& stimuli, Duration failure) {
  constexpr Duration kShortest = std::chrono::seconds(1);
  constexpr Duration kLongest = std::chrono::seconds(10);
  constexpr size_t kFewestStimuli = 3;
  Duration start{};
  for (size_t i = 1; i + kFewestStimuli <= stimuli.size(); ++i) {
    if (failure - stimuli[i] >= kShortest) start = stimuli[i];
  }
  return std::max(start, failure - kLongest);
}

}  // namespace blockterm
