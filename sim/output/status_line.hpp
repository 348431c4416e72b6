// One line at the foot of the terminal, on standard error, which gives way to all other text.
#pragma once

#include <mutex>
#include <string_view>

namespace blockterm {

// Whether standard error is a terminal that can rewrite a line.
bool has_status_line();

// Cuts `text` to the terminal's width. Does nothing in a background job, or while other text has
// left a line unfinished. These may be called from any thread.
void show_status(std::string_view text);
void clear_status();

// Keeps the status line away while `text` is written to `descriptor`. A pipe counts as leading to
// the terminal, as through `tee`.
class StatusAside {
 public:
  StatusAside(int descriptor, std::string_view text);

 private:
  std::unique_lock<std::mutex> lock_;
};

}  // namespace blockterm
