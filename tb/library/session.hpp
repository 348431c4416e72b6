// The Rig and the Runner behind a bench::Terminal, and whether they may go on.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "blockterm/bench.hpp"
#include "scenario/rig.hpp"
#include "scenario/runner.hpp"

namespace blockterm::bench {

// Its calls throw InputError and CheckFailure, as the rest of the bench does.
class [[gnu::visibility("hidden")]] Terminal::Session {
 public:
  Session(const Configuration& configuration, blockterm::Engine engine, const RtlOptions& options);

  const Configuration& configuration() const { return configuration_; }
  Runner& runner() { return runner_; }
  Screen screen() { return rig_.terminal()->screen(); }

  // Throws InputError for a row that the display does not show.
  std::string row(int number);

  // One statement, without a comment.
  void perform(std::string_view statement) { carry_out(parse(statement)); }
  // Lines of statements and comments. All are read before the first is carried out.
  void perform_lines(std::string_view lines);
  std::optional<std::string> collect();

 private:
  Statement parse(std::string_view statement) const;
  void carry_out(const Statement& statement);
  template <typename Action>
  auto act(const Statement& statement, Action action);

  Configuration configuration_;
  Rig rig_;
  Runner runner_;
  size_t statements_ = 0;  // a waveform shows this number in place of a scenario's line
  std::string failure_;    // the first, which may have left a burst or a key stroke half done
};

}  // namespace blockterm::bench
