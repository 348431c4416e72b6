#include "output/wave_views.hpp"

#include <filesystem>

#include "command.hpp"

namespace blockterm {

std::string view_command(const std::string& trace, const std::string& view) {
  namespace fs = std::filesystem;
  std::error_code error;
  const fs::path programs = fs::read_symlink("/proc/self/exe", error).parent_path();
  fs::path views = fs::canonical(programs / WAVES_FROM_PROGRAM, error);
  if (error) views = fs::canonical(programs / "waves", error);
  if (error) return "gtkwave " + shell_word(trace);
  return "gtkwave -S " + shell_word(views / "show_end.tcl") + " " + shell_word(trace) + " " +
         shell_word(views / (view + ".gtkw"));
}

}  // namespace blockterm
