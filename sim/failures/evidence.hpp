// A failed case's waveform and picture. The waveform comes from a second run, which changes no file
// of the first.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "failures/failure_directory.hpp"
#include "scenario/rig.hpp"

namespace blockterm {

// All that a case began with.
class CaseStart {
 public:
  // Call it before the case runs, since that may change the tapes. `test` has the EAROM fitted.
  CaseStart(const Case& test, Engine engine, const RtlOptions& options);

  // Runs the case again, and traces it up to its failure. `failed` is the first run's terminal.
  // Null if a stop is requested meanwhile. Throws InputError if the trace cannot be created.
  std::shared_ptr<Evidence> gather(const Failure& failure, Terminal* failed,
                                   FailureDirectory& directory) const;

 private:
  std::optional<Failure> trace(Evidence& evidence, Duration from) const;

  const Case& test_;
  Engine engine_;
  RtlOptions options_;
};

}  // namespace blockterm
