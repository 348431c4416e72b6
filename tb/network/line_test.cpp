// Terminals with a data set each: bids, silence, and damage that the checks cannot see.
#include <random>

#include "network/test_support.hpp"
#include "support/ascii.hpp"

namespace blockterm::network {
namespace {

using namespace std::chrono_literals;

Layout two_drops(const std::string& options) {
  return {{{terminal("baud=19200 address=1A " + options)},
           {terminal("baud=19200 address=1B " + options)}}};
}

Layout back_to_back(const std::string& options = "") {
  Layout layout = two_drops("procedure=point-to-point " + options);
  layout.back_to_back = true;
  return layout;
}

void expect_transfer(Network& network, size_t from, const std::string& text) {
  network.wait(40ms);
  EXPECT_EQ(printable(network.top_row(1 - from)), text + "<ETX>");
  EXPECT_TRUE(network.lamp(from, Lamp::Rcv));
  EXPECT_TRUE(network.lamp(1 - from, Lamp::Local));
}

void enter_together(Network& network) {
  network.spawn([](Network& same) { same.enter(1, "TWO"); });
  network.enter(0, "ONE");
}

TEST(PointToPoint, TwoTerminalsSendEachOtherMessages) {
  for (const char* options : {"line=async", "line=sync xmno=01", "interface=tdi"}) {
    SCOPED_TRACE(options);
    Network::run(back_to_back(options), [](Network& network) {
      network.strike(1, Key::Rcv);
      network.enter(0, "PING");
      expect_transfer(network, 0, "PING");
      network.strike(0, Key::Clear);
      network.strike(0, Key::Rcv);
      network.enter(1, "PONG");
      expect_transfer(network, 1, "PONG");
    });
  }
}

TEST(PointToPoint, SimultaneousBidsBothFailUntilOneOperatorGivesWay) {
  Network::run(back_to_back(), [](Network& network) {
    enter_together(network);
    network.wait(30ms);
    for (const size_t i : {0, 1}) {
      EXPECT_TRUE(network.lamp(i, Lamp::Xmt));
      EXPECT_TRUE(network.lamp(i, Lamp::Enq));
      EXPECT_EQ(network.requests(i), 2) << "one ENQ and one NAK";
    }
    for (const Key key : {Key::Local, Key::Clear, Key::Rcv}) network.strike(1, key);
    network.strike(0, Key::Xmt);
    expect_transfer(network, 0, "ONE");
  });
}

TEST(Contention, CollidingBidsAreRecoveredByPolling) {
  Network::run(two_drops(""), [](Network& network) {
    EXPECT_EQ(ask(network, "<EOT><NUL><NUL><BEL>"), "");
    enter_together(network);
    const std::string garble = listen(network);
    EXPECT_EQ(network.counts(Direction::Inbound).collisions, 1);
    EXPECT_NE(garble.find("<xFF>"), std::string::npos) << garble;
    EXPECT_EQ(listen(network), "");

    EXPECT_EQ(ask(network, "<EOT>1Ap<ENQ>"), block("<SOH>1A<STX>ONE"));
    EXPECT_EQ(ask(network, "<ACK>"), "<EOT>");
    EXPECT_EQ(ask(network, "<EOT><NUL><NUL><BEL>"), "1Bp<ENQ>");
    EXPECT_EQ(ask(network, "<EOT>1Bp<ENQ>"), block("<SOH>1B<STX>TWO"));
    EXPECT_EQ(ask(network, "<ACK>"), "<EOT>");
    EXPECT_EQ(network.counts(Direction::Inbound).collisions, 1);
  });
}

// Without the letters A and B nothing addresses a terminal, and without BEL nothing invites a bid.
TEST(Silence, ATerminalWithAMessageWaitsThroughGarbageForItsPoll) {
  Layout layout = two_drops("baud=64000");
  Network::run(layout, [](Network& network) {
    const std::string alphabet =
        decode_characters("<EOT><EOT><SOH><STX><ETX><ENQ><ACK><NAK><NUL>11Cpqst");
    std::mt19937 random(1);
    enter_together(network);
    for (int round = 0; round < 20; ++round) {
      const std::int64_t before = network.requests(0);
      std::string garbage(100, ' ');
      for (char& each : garbage) each = alphabet[random() % alphabet.size()];
      network.send(ascii::EOT + garbage);  // EOT takes back the line that the last poll gave
      network.wait(2ms);
      EXPECT_EQ(network.requests(0), before);
      EXPECT_EQ(ask(network, "<EOT><EOT>1Ap<ENQ>"), block("<SOH>1A<STX>ONE"));
    }
    EXPECT_EQ(network.requests(1), 0);
  });
}

TEST(DataSet, ATerminalWaitsForClearToSend) {
  Layout layout = two_drops("");
  layout.cts_delay = 20ms;
  Network::run(layout, [](Network& network) {
    network.send(decode_characters("<EOT>1Ap<ENQ>"));
    const Duration polled = network.now();
    EXPECT_EQ(printable(network.receive(30ms)), "<EOT>");
    EXPECT_GT(network.now() - polled, 20ms);
    EXPECT_LT(network.now() - polled, 21ms);
  });
}

// Bit `bit` of character `character` in an asynchronous transmission.
constexpr int data_bit(int character, int bit) { return 10 * character + 1 + bit; }

TEST(Checks, ThreeCornersOfARectangleAreSeenAndFourAreNot) {
  Network::run(two_drops(""), [](Network& network) {
    constexpr int kFirstDigit = 12;
    const std::string message = "<EOT>1As" + block("<SOH>1A<STX>PAY 11");
    std::set<int> corners = {data_bit(kFirstDigit, 1), data_bit(kFirstDigit, 2),
                             data_bit(kFirstDigit + 1, 1)};
    network.strike(0, Key::Rcv);
    network.spoil(Direction::Outbound, corners);
    EXPECT_EQ(ask(network, message), "<NAK>");

    corners.insert(data_bit(kFirstDigit + 1, 2));
    network.spoil(Direction::Outbound, corners);
    EXPECT_EQ(ask(network, message), "<ACK>");
    EXPECT_EQ(printable(network.top_row(0)), "PAY 77<ETX>");
  });
}

}  // namespace
}  // namespace blockterm::network
