#include "output/status_line.hpp"

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <string>

#include "link/posix.hpp"

namespace blockterm {
namespace {

constexpr std::string_view kEraseLine = "\r\x1B[K";

std::mutex status_mutex;  // for these two, and for the terminal
bool status_is_shown = false;
bool line_is_unfinished = false;

// A terminal that takes nothing, as after Ctrl-S, must not hold the program up.
bool send_to_terminal(std::string_view bytes) {
  return wait_for(STDERR_FILENO, POLLOUT, std::chrono::seconds(1)) != 0 &&
         write(STDERR_FILENO, bytes.data(), bytes.size()) > 0;
}

bool in_background() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

// The last column stays free, since some terminals wrap on reaching it. Only ASCII has a known
// width.
std::string fitted_to_terminal(std::string_view text) {
  constexpr size_t kUsualColumns = 80;
  winsize size{};
  const bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
  std::string line(text.substr(0, (known ? size.ws_col : kUsualColumns) - 1));
  std::replace_if(
      line.begin(), line.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return line;
}

bool may_reach_terminal(int descriptor) {
  struct stat status {};
  return isatty(descriptor) != 0 || (fstat(descriptor, &status) == 0 && S_ISFIFO(status.st_mode));
}

void erase_status() {
  if (status_is_shown && !in_background()) send_to_terminal(kEraseLine);
  status_is_shown = false;
}

}  // namespace

bool has_status_line() {
  const char* const kind = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

void show_status(std::string_view text) {
  const std::lock_guard lock(status_mutex);
  if (line_is_unfinished || in_background()) return;
  if (send_to_terminal(std::string(kEraseLine) + fitted_to_terminal(text))) status_is_shown = true;
}

void clear_status() {
  const std::lock_guard lock(status_mutex);
  erase_status();
}

StatusAside::StatusAside(int descriptor, std::string_view text) {
  static const bool needed = has_status_line();
  if (!needed || text.empty() || !may_reach_terminal(descriptor)) return;
  lock_ = std::unique_lock(status_mutex);
  erase_status();
  line_is_unfinished = text.back() != '\n';
}

}  // namespace blockterm
