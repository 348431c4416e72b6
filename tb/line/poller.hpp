// The computer's end of multipoint, for any number of terminals. It never waits: characters and
// the time go in, and transmissions come out.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "line/application.hpp"
#include "line/dialects.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {

class Poller {
 public:
  static constexpr Duration kDefaultTimeout = std::chrono::seconds(1);
  static constexpr int kTries = 3;

  // `timeout` is how long a terminal may be silent. Throws InputError for another procedure.
  Poller(const Configuration& configuration, Duration timeout);

  void add_station(std::string address, Application& application);
  // The line now leads to other terminals.
  void restart();

  // Takes what has come from the line, and returns what is to be sent.
  std::string step(std::string_view received, Duration now);

  std::function<void(std::string_view)> on_notice;

 private:
  struct Station {
    MultipointDialect dialect;
    Application* application;
    bool answered = false;  // its last sequence
    int silences = 0;       // in a row
    int number = 0;         // of the next message to it
    Duration poll_at{};
    Duration select_at{};
    Duration select_pause{};
    // A message whose ACK may not have arrived. If it comes again, it is not a new one.
    std::optional<Answer> unconfirmed{};
  };
  enum class Awaiting { Turn, PollAnswer, Eot, SelectAnswer, Acknowledgement };

  Station& station() { return stations_[current_]; }
  const MultipointDialect& dialect() { return station().dialect; }
  void begin_turn();
  void end_turn(bool answered);
  void time_out();
  void take(char character);
  void take_poll_answer(char character);
  void judge_block(const Answer& block);
  void refuse_block();
  void confirm();
  void offer_message();
  void postpone_select();
  void send(const Text& transmission, Awaiting next);
  void report(const std::string& what);

  Duration timeout_;
  Duration character_time_;
  LineRules rules_;
  std::vector<Station> stations_;
  size_t current_ = 0;
  Awaiting awaiting_ = Awaiting::Turn;
  Duration now_{};
  Duration deadline_{};
  int tries_ = 0;
  std::string block_;  // the terminal's, from its SOH
  std::string output_;
};

}  // namespace blockterm
