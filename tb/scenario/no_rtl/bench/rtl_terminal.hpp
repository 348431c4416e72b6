// What a tree without tb/bench builds against: only the golden engine runs.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "common/configuration.hpp"
#include "common/errors.hpp"
#include "common/terminal.hpp"

namespace blockterm {

struct RtlOptions {
  bool full_video = false;
  std::string wave_file;
  Duration wave_from{};
  Duration wave_to = Duration::max();
  unsigned random_seed = 0;
  std::function<void(Duration when, bool from_terminal, LineChar)> on_line_char;
};

inline std::unique_ptr<Terminal> make_rtl_terminal(const Configuration&, const RtlOptions&) {
  throw InputError("this build has no RTL; use --engine golden");
}

}  // namespace blockterm
