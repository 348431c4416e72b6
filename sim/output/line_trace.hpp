// Prints line traffic as scenario text: a line for each run of characters in one direction.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "bench/rtl_terminal.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {

class LineTrace {
 public:
  using Print = std::function<void(std::string_view line)>;

  // Prints to standard output, or through `print`.
  explicit LineTrace(const Configuration& configuration);
  LineTrace(const Configuration& configuration, Print print);

  // Makes a terminal with these options report here. It must not run on after this trace is gone.
  void attach(RtlOptions& options);

  void add(Duration when, bool from_terminal, LineChar character);

  // Prints the run that is still open.
  void flush();
  // The same, if nothing more can belong to it.
  void flush_after_pause(Duration now);

 private:
  Print print_;
  bool ebcdic_;
  Duration pause_;  // that ends a run
  std::string run_;
  bool from_terminal_ = false;
  Duration start_{};
  Duration last_{};
};

}  // namespace blockterm
