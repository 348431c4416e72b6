// Cuts a scenario on which a terminal differs from the golden model down to what matters.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "random/trial.hpp"

namespace blockterm::fuzz {

struct Difference {
  Setup setup;
  std::vector<Statement> statements;  // the last one shows it
  std::string description;
};

// Is told the statements that are left, and the steps replayed so far.
using OnShrinking = std::function<void(size_t statements, size_t steps)>;

// Drops statements, options, and the keys and text within statements, until no single one can go.
// What remains shows a difference, though not always the one it started from. It does not depend
// on `threads`.
Difference shrink(Difference difference, const MakeTerminal& make_terminal, size_t threads = 1,
                  const OnShrinking& on_shrinking = {});

}  // namespace blockterm::fuzz
