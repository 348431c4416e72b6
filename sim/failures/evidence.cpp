#include "failures/evidence.hpp"

#include <fmt/core.h>

#include "failures/marked_picture.hpp"
#include "line/wording.hpp"
#include "output/wave_views.hpp"

namespace blockterm {
namespace {

// The traced model checks assertions, and runs beside a golden model that may have run alone.
std::string note_on(const std::optional<Failure>& traced, const Failure& first) {
  if (!traced) return "the traced run passed";
  if (traced->line == first.line && traced->message == first.message) return "";
  return fmt::format("the trace ends in line {}, at {}: {}", traced->line,
                     milliseconds(traced->time), traced->message);
}

}  // namespace

CaseStart::CaseStart(const Case& test, Engine engine, const RtlOptions& options)
    : test_(test), engine_(engine == Engine::Golden ? Engine::Both : engine), options_(options) {
  for (const std::string& file : options.tape_files) options_.tapes.push_back(Tape::copy_of(file));
  options_.tape_files.clear();
  options_.on_printed = nullptr;
  options_.on_line_char = nullptr;
  options_.wave_to = Duration::max();
}

std::shared_ptr<Evidence> CaseStart::gather(const Failure& failure, Terminal* failed,
                                            FailureDirectory& directory) const {
  auto evidence = std::make_shared<Evidence>(directory.draft_name());
  std::optional<Failure> traced = trace(*evidence, failure.trace_from);
  if (traced && !traced->interrupted && traced->trace_from < failure.trace_from) {
    traced = trace(*evidence, traced->trace_from);
  }
  if (traced && traced->interrupted) return nullptr;
  evidence->note = note_on(traced, failure);
  evidence->symptom = traced.value_or(failure).symptom;
  evidence->view = view_for(test_.configuration.model(), evidence->symptom);
  evidence->picture = marked_picture(failed, failure.symptom.cells);
  return evidence;
}

std::optional<Failure> CaseStart::trace(Evidence& evidence, Duration from) const {
  RtlOptions options = options_;
  options.wave_file = evidence.trace;
  options.wave_from = from;
  options.on_wave_lost = [&evidence](const std::string& cause) { evidence.trace_loss = cause; };
  return Rig(engine_, options).run(test_);
}

}  // namespace blockterm
