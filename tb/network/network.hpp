// Terminals, data sets, a line and a host's port under the SystemC kernel. A script plays the host
// and the operators. SystemC's slow headers stay behind this interface.
#pragma once

#include <cstdint>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm::network {

// The terminals behind one data set, the nearest first.
using Chain = std::vector<Configuration>;

// The first terminal's options give the rate, the character format and the kind of line: four wires
// with data sets, or with `interface` direct two wires on which every station hears all the others.
struct Layout {
  std::vector<Chain> drops;
  bool back_to_back = false;  // two drops face each other, and there is no host
  Duration cts_delay{1000};
  Duration propagation{50};  // between data sets; a direct line is too short to have any
  double bit_error_rate = 0;
  std::uint64_t seed = 1;  // of the bit errors and the terminals' clocks
};

// Outbound is from the host, or back to back from the first drop.
enum class Direction { Outbound, Inbound };

struct LineCounts {
  std::int64_t bit_errors = 0;
  std::int64_t collisions = 0;  // overlaps of senders in which one of them sent a space
  Duration occupied{};          // with at least one sender on
};

// Terminals are numbered from 0 through the drops in turn. A call that takes simulated time
// suspends only the script that makes it.
class Network {
 public:
  using Script = std::function<void(Network&)>;

  // Powers the network up and runs it until `script` returns. Throws what any script throws, and
  // CheckFailure if a terminal sends without RTS, or without the CTS that it has to wait for.
  // A request to stop ends all scripts where they are. `on_stop` may then look, but take no time.
  static void run(const Layout& layout, const Script& script, const Script& on_stop = {});

  virtual ~Network() = default;

  // Runs another script alongside.
  virtual void spawn(Script script) = 0;
  virtual void wait(Duration duration) = 0;
  virtual Duration now() const = 0;

  // The host sends these characters back to back, and forgets what it had received.
  virtual void send(std::string_view characters) = 0;
  // The next transmission to reach the host, or nothing if none starts within `patience`.
  virtual std::string receive(Duration patience) = 0;

  // Waits until the terminal is at rest, and strikes the key.
  virtual void strike(size_t terminal, Key key) = 0;
  virtual bool lamp(size_t terminal, Lamp lamp) const = 0;
  virtual std::string top_row(size_t terminal) = 0;
  // How often its RTS has risen, for itself or for a terminal further down its chain.
  virtual std::int64_t requests(size_t terminal) const = 0;
  virtual std::int64_t core_cycles(size_t terminal) const = 0;

  // Inverts these bits of the next transmission, counted from its first space.
  virtual void spoil(Direction direction, std::set<int> bits) = 0;
  virtual LineCounts counts(Direction direction) const = 0;

  // CLEAR, the text and XMT.
  void enter(size_t terminal, std::string_view text) {
    strike(terminal, Key::Clear);
    for (const char character : text) strike(terminal, character_key(character));
    strike(terminal, Key::Xmt);
  }
};

}  // namespace blockterm::network
