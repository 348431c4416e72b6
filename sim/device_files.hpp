// The files of --printer and --tape.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "bench/rtl_options.hpp"
#include "command.hpp"
#include "files/file_guard.hpp"
#include "output/output_file.hpp"
#include "scenario/scenario.hpp"

namespace blockterm {

class DeviceFiles {
 public:
  // The flags that name the files, which also connect them to `options`.
  std::vector<Argument> arguments(RtlOptions& options);

  // Fits the first kind of each device that has a file but would be left out. Throws InputError if
  // the model cannot have it.
  void fit_devices(Setup& setup) const;

  bool any() const { return !paper_.empty() || !tapes_.empty(); }

  void declare_to(FileGuard& guard) const;

  // Empties the file that collects the paper, if there is one, on the first call. Call it when
  // nothing can keep the terminal from starting any more. Throws InputError.
  void start_paper();

  // The flags that load the same devices again, each after a blank, for a shell.
  std::string repeated() const;

 private:
  void add_tape(const std::string& path);

  std::string paper_;
  std::unique_ptr<OutputFile> paper_file_;
  std::vector<std::string> tapes_;
};

}  // namespace blockterm
