// A fixture that follows the commands which a failure prints, into GTKWave.
#pragma once

#include <sstream>

#include "unit/program/shell_test.hpp"

namespace blockterm {

inline std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

// The rest of the line that has this label.
inline std::string after(const std::string& label, const std::string& output) {
  const size_t start = output.find(label);
  if (start == std::string::npos) return "";
  return lines_of(output.substr(start + label.size())).at(0);
}

class ViewerTest : public ShellTest {
 protected:
  // What GTKWave shows once the command's script has run: a line `NAME=VALUE` for each signal at
  // the marker, and the times `marker` and `window`, its left edge.
  std::string shown_by(std::string command) {
    write("ask.tcl",
          "puts \"marker [gtkwave::getMarker]\\nwindow [gtkwave::getWindowStartTime]\"\n"
          "for {set i 0} {$i < [gtkwave::getTotalNumTraces]} {incr i} {\n"
          "  set value [string trim [gtkwave::getTraceValueAtMarkerFromIndex $i]]\n"
          "  puts \"[gtkwave::getTraceNameFromIndex $i]=$value\"\n"
          "}\n"
          "gtkwave::/File/Quit\n");
    const size_t start = command.find("-S ") + 3;
    const size_t length = command.find(".tcl", start) + 4 - start;
    const size_t quote = command.at(start) == '\'' ? 1 : 0;
    shell("cat " + command.substr(start, length + quote) + " ask.tcl >both.tcl");
    return shell("xvfb-run -a timeout 120 env " +
                 command.replace(start, length + quote, "both.tcl"));
  }
};

}  // namespace blockterm
