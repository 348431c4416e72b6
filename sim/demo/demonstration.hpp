// What `blockterm demo` shows of one family: a scripted transaction, and a host for an operator.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "live/typist.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

class Demonstration {
 public:
  using Narrate = std::function<void(std::string_view step)>;

  virtual ~Demonstration() = default;

  // Plays both the host and the operator. Throws CheckFailure if the terminal does not play along.
  virtual void play(Terminal& terminal, const Narrate& narrate) = 0;

  // Readies the host for an operator, and returns a hint about the keys. Throws InputError for
  // options that this host cannot serve.
  virtual std::string open(Typist& typist) = 0;
  // Takes what the terminal has sent, and returns what the host sends next.
  virtual std::string serve(std::string_view from_terminal, Duration now) = 0;
};

// The configuration must outlive the demonstration.
using MakeDemonstration = std::unique_ptr<Demonstration>(const Configuration&);

}  // namespace blockterm
