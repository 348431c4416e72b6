#include "output/line_trace.hpp"

#include <fmt/core.h>

#include <utility>

#include "line/wording.hpp"

namespace blockterm {
namespace {

constexpr int kBitsOfPause = 20;
constexpr size_t kLongestRun = size_t{64} << 10;

}  // namespace

LineTrace::LineTrace(const Configuration& configuration)
    : LineTrace(configuration, [](std::string_view line) { fmt::print("{}", line); }) {}

LineTrace::LineTrace(const Configuration& configuration, Print print)
    : print_(std::move(print)),
      ebcdic_(configuration.is("code", "ebcdic")),
      pause_(Duration(std::chrono::seconds(kBitsOfPause)) / configuration.baud()) {}

void LineTrace::attach(RtlOptions& options) {
  options.on_line_char = [this](Duration when, bool from_terminal, LineChar character) {
    add(when, from_terminal, character);
  };
}

void LineTrace::add(Duration when, bool from_terminal, LineChar character) {
  if (from_terminal != from_terminal_ || run_.size() >= kLongestRun) flush();
  flush_after_pause(when);
  if (run_.empty()) start_ = when;
  from_terminal_ = from_terminal;
  last_ = when;
  if (character.bad_parity) run_ += "<PE>";
  if (character.bad_stop) run_ += "<FE>";
  run_ += spelled({&character.code, 1}, ebcdic_);
}

void LineTrace::flush_after_pause(Duration now) {
  if (now - last_ > pause_) flush();
}

void LineTrace::flush() {
  if (run_.empty()) return;
  print_(fmt::format("{:>12}  {:8}  {}\n", milliseconds(start_),
                     from_terminal_ ? "terminal" : "host", run_));
  run_.clear();
}

}  // namespace blockterm
