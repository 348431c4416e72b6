#include "failures/replay.hpp"

#include <fmt/core.h>

#include "output/wave_views.hpp"

namespace blockterm {

std::string replay_lines(const std::string& run_command, const Model& model, const Failure& failure,
                         const std::string& indent) {
  const std::string trace = "failure.fst";
  const std::string start =
      failure.trace_from > Duration{} ? " --wave-from " + to_string(failure.trace_from) : "";
  return fmt::format("{0}replay   {1} --wave {2}{3}\n{0}view     {4}\n", indent, run_command, trace,
                     start, view_command(trace, model, failure.symptom));
}

}  // namespace blockterm
