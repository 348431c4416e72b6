// The directory of `run --failures`. It holds four files for each case that failed in the last run,
// and what GTKWave needs to open them on another machine.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "failures/owned_files.hpp"
#include "scenario/scenario.hpp"
#include "support/symptom.hpp"

namespace blockterm {

struct Evidence {
  explicit Evidence(std::string draft) : trace(std::move(draft)) {}
  Evidence(const Evidence&) = delete;
  Evidence& operator=(const Evidence&) = delete;
  ~Evidence();  // removes the trace, unless it was kept

  std::string trace;           // the path of a draft
  std::string trace_loss;      // why it could not be completed; else empty
  Symptom symptom{};           // with which the trace ends
  std::filesystem::path view;  // a saved one, or empty
  std::string picture;         // the bytes of a PNG file
  std::string note;            // empty if the trace ends with the failure that was reported
};

class FailureDirectory {
 public:
  // Removes the files of an earlier run. Throws InputError.
  explicit FailureDirectory(const std::string& path) : files_(path) {}

  // For Evidence. On any thread.
  std::string draft_name() { return files_.draft_name(); }

  // Returns the lines that continue `report`. Throws InputError.
  std::string keep(const std::string& scenario_file, const Case& test, const std::string& report,
                   const Evidence& evidence);

 private:
  std::string free_stem(const std::string& wanted, const std::vector<std::string>& endings) const;
  void copy_viewer_files();
  std::string portable_view(const std::filesystem::path& saved, const std::string& stem) const;

  OwnedFiles files_;
  std::string viewer_prefix_;  // of the copies of the script and the filters, once they are made
};

}  // namespace blockterm
