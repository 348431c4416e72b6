// The saved GTKWave views, which lie beside the program in a build tree and in share/ when
// installed.
#pragma once

#include <string>

namespace blockterm {

// The command that shows the trace in the view `line`, `editor` or `video`, marked at its end.
std::string view_command(const std::string& trace, const std::string& view);

}  // namespace blockterm
