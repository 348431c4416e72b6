#include "host/command_application.hpp"

#include <algorithm>
#include <utility>

#include "support/ascii.hpp"

namespace blockterm {
namespace {

using namespace ascii;
using namespace std::chrono_literals;

constexpr Duration kPauseInOutput = 50ms;
constexpr Duration kLongestWaitForOutput = 300ms;

// RETURN ends a line. Trailing blanks and other control characters are dropped.
std::vector<std::string> lines_of(std::string_view text) {
  std::vector<std::string> lines(1);
  for (const char character : text) {
    if (character == CR) lines.emplace_back();
    if (character == HT || (character >= ' ' && character != DEL)) lines.back() += character;
  }
  for (std::string& line : lines) line.erase(line.find_last_not_of(' ') + 1);
  while (lines.size() > 1 && lines.back().empty()) lines.pop_back();
  return lines;
}

}  // namespace

CommandApplication::CommandApplication(const Configuration& configuration,
                                       const std::vector<std::string>& words)
    : pager_(configuration), child_(words, pager_.width(), pager_.height()) {}

void CommandApplication::service(Duration now) {
  const std::optional<ChildProcess::Ending>& ending = child_.ending();
  if (ending && !success_) {
    success_ = ending->success;
    notice(ending->description);
  }
  if (drained_ || pager_.full()) return;
  const std::string output = child_.read();
  if (!output.empty()) {
    if (up_to_date()) overdue_at_ = now + kLongestWaitForOutput;
    settled_at_ = now + kPauseInOutput;
    pager_.print(output);
  } else if (ending) {
    drained_ = true;
    if (!pager_.empty()) pager_.print_line("[" + ending->description + "]");
  }
}

bool CommandApplication::finished() const { return drained_ && up_to_date() && !pager_.more(); }

// SPCFY and numeric control messages start with ESC; like an empty line at MORE, they are no input.
void CommandApplication::take(std::string_view text, Duration now) {
  const Page seen = std::exchange(shown_, {});
  pager_.turn_page(seen.end);
  const std::vector<std::string> lines = lines_of(text);
  const bool blank = lines.size() == 1 && lines.front().empty();
  if ((blank && seen.more) || (!text.empty() && text.front() == ESC)) return;
  settled_at_ = overdue_at_ = now + kLongestWaitForOutput;
  for (const std::string& line : lines) {
    const bool taken = child_.write(line + '\n');
    if (!taken) notice("the command is not reading; a line of input was dropped");
    if (!pager_.full()) pager_.echo(taken ? line : line + " [not read]");
  }
}

bool CommandApplication::has_screen(Duration now) const {
  return now >= std::min(settled_at_, overdue_at_) && !up_to_date();
}

std::string CommandApplication::screen() {
  offered_ = {pager_.page(), pager_.page_end(), pager_.more()};
  return offered_.text;
}

}  // namespace blockterm
