// Numbered traffic on a Burroughs multipoint line. Each operator enters an inquiry and waits for
// its reply. The host polls the terminals in turn, and fast-selects each that has a reply due.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "network/ledger.hpp"
#include "network/network.hpp"

namespace blockterm::network {

constexpr int kMostTerminals = 64;

// `count` terminals with these options and the addresses 1A, 1B and so on, each on its own drop.
std::vector<Chain> separate_drops(const Model& model, std::vector<Setting> settings, int count);

struct TrafficReport {
  Tally inquiries;
  Tally replies;
  std::int64_t repeats_known_by_number = 0;  // inquiries that the host dropped for their XM#
  std::int64_t retries = 0;                  // answers that were damaged, missing or NAK
  std::int64_t out_of_turn = 0;              // RTS from a terminal that was not addressed
  std::vector<Duration> response_times;      // from XMT to the reply on the screen, ascending
  Duration elapsed{};
  LineCounts outbound, inbound;  // on a two-wire line, both are the one pair's
  bool interrupted = false;      // by a request to stop; messages on their way are left out

  bool clean() const { return inquiries.clean() && replies.clean() && out_of_turn == 0; }
};

// Is told how many inquiries have had their replies.
using OnReply = std::function<void(size_t replies)>;

// Plays `inquiries` inquiries with their replies on `network`, which has `layout`, of one terminal
// for each drop. Throws CheckFailure if the traffic comes to a stop.
TrafficReport play_traffic(Network& network, const Layout& layout, std::int64_t inquiries,
                           const OnReply& on_reply = {});

// The same on a network of its own, until the end or a request to stop.
TrafficReport measure_traffic(const Layout& layout, std::int64_t inquiries,
                              const OnReply& on_reply = {});

}  // namespace blockterm::network
