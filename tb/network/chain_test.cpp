// Terminals that share one data set through their concatenation pins.
#include "network/test_support.hpp"

namespace blockterm::network {
namespace {

// Four terminals, whose `option` ends in A, B, C and D.
Layout chain_of_four(const std::string& options, const std::string& option) {
  Layout layout;
  Chain& chain = layout.drops.emplace_back();
  const std::string common = "baud=19200 " + options + " " + option;
  for (const char letter : {'A', 'B', 'C', 'D'}) chain.push_back(terminal(common + letter));
  return layout;
}

Layout multipoint(const std::string& options = "") {
  return chain_of_four("group-poll=1G " + options, "address=1");
}
Layout ibm2260() { return chain_of_four("procedure=ibm2260", "address=1"); }
Layout ibm3270() { return chain_of_four("procedure=ibm3270", "device-address="); }

constexpr const char* kGroupPoll = "<EOT>1Gp<ENQ>";

// Bisync hunts for SYNs after EOT, so the address is a transmission of its own.
std::string address_3270(Network& network, const std::string& address) {
  network.send(decode_characters("<EOT>"));
  return ask(network, address + "<ENQ>");
}

void expect_every_subset_in_order(Network& network) {
  for (unsigned ready = 0; ready < 16; ++ready) {
    SCOPED_TRACE(ready);
    for (size_t i = 4; i-- > 0;) {
      if ((ready >> i & 1) != 0) network.enter(i, "M" + std::to_string(i));
    }
    std::string answer = ask(network, kGroupPoll);
    for (size_t i = 0; i < 4; ++i) {
      if ((ready >> i & 1) == 0) continue;
      ASSERT_EQ(answer, block(std::string("<SOH>1") + "ABCD"[i] + "<STX>M" + std::to_string(i)));
      answer = ask(network, "<ACK>");
    }
    ASSERT_EQ(answer, "<EOT>");
  }
  EXPECT_EQ(listen(network), "");
}

TEST(Chain, GroupPollIsAnsweredInChainOrderWhoeverIsReady) {
  Network::run(multipoint(), expect_every_subset_in_order);
}

TEST(Chain, GroupPollKeepsItsOrderOnASynchronousLine) {
  Network::run(multipoint("line=sync"), expect_every_subset_in_order);
}

TEST(Chain, GroupPollKeepsItsOrderWhenCtsComesAtOnce) {
  Layout layout = multipoint();
  layout.cts_delay = {};
  Network::run(layout, expect_every_subset_in_order);
}

TEST(Chain, TwentyTerminalsAnswerOneGroupPoll) {
  Layout layout;
  Chain& chain = layout.drops.emplace_back();
  for (char letter = 'A'; letter < 'A' + 20; ++letter) {
    chain.push_back(terminal(std::string("baud=19200 group-poll=2G address=1") + letter));
  }
  Network::run(layout, [](Network& network) {
    network.enter(19, "FAR");
    network.enter(9, "MIDDLE");
    EXPECT_EQ(ask(network, "<EOT>2Gp<ENQ>"), block("<SOH>1J<STX>MIDDLE"));
    EXPECT_EQ(ask(network, "<ACK>"), block("<SOH>1T<STX>FAR"));
    EXPECT_EQ(ask(network, "<ACK>"), "<EOT>");
    EXPECT_EQ(ask(network, "<EOT>2Gp<ENQ>"), "<EOT>");
  });
}

TEST(Chain, NakRepeatsAndEotKeepsTheRestForTheNextPoll) {
  Network::run(multipoint(), [](Network& network) {
    network.enter(1, "ONE");
    network.enter(2, "TWO");
    EXPECT_EQ(ask(network, kGroupPoll), block("<SOH>1B<STX>ONE"));
    EXPECT_EQ(ask(network, "<NAK>"), block("<SOH>1B<STX>ONE"));
    EXPECT_EQ(ask(network, "<ACK>"), block("<SOH>1C<STX>TWO"));
    EXPECT_EQ(ask(network, "<EOT>"), "");
    EXPECT_EQ(ask(network, kGroupPoll), block("<SOH>1C<STX>TWO"));
    EXPECT_EQ(ask(network, "<ACK>"), "<EOT>");
  });
}

TEST(Chain, ADamagedAckSilencesTheWholeGroup) {
  Layout layout = multipoint();
  layout.cts_delay = {};
  Network::run(layout, [](Network& network) {
    network.enter(0, "ONE");
    network.enter(3, "TWO");
    EXPECT_EQ(ask(network, kGroupPoll), block("<SOH>1A<STX>ONE"));
    network.spoil(Direction::Outbound, {2});
    EXPECT_EQ(ask(network, "<ACK>"), "");
    EXPECT_EQ(ask(network, kGroupPoll), block("<SOH>1A<STX>ONE"));
  });
}

TEST(Chain, ATerminalAnswersItsOwnPollThroughOthersThatHoldMessages) {
  Network::run(multipoint(), [](Network& network) {
    network.enter(0, "NEAR");
    network.enter(3, "FAR");
    EXPECT_EQ(ask(network, "<EOT>1Dp<ENQ>"), block("<SOH>1D<STX>FAR"));
    EXPECT_EQ(ask(network, "<ACK>"), "<EOT>");
    EXPECT_TRUE(network.lamp(0, Lamp::Xmt));
  });
}

// The near terminal must not answer for the group while the far one is still editing.
TEST(Chain, ABusyEditorDoesNotCostATerminalItsTurn) {
  Network::run(chain_of_four("procedure=ibm2260 baud=64000", "address=1"), [](Network& network) {
    std::string clears;
    for (int i = 0; i < 12; ++i) clears += "<FF>";
    network.strike(3, Key::Rcv);
    EXPECT_EQ(ask(network, "<EOT>1D@"), "<ACK>");
    EXPECT_EQ(ask(network, block("<STX>" + clears) + "<EOT>1<DEL> "), "<EOT>");
    EXPECT_EQ(listen(network), "");
  });
}

TEST(Chain, Ibm2260GroupPollIsAnsweredInChainOrder) {
  Network::run(ibm2260(), [](Network& network) {
    EXPECT_EQ(ask(network, "<EOT>1<DEL> "), "<EOT>");
    for (const size_t i : {3, 0, 2}) network.enter(i, "M");
    EXPECT_EQ(ask(network, "<EOT>1<DEL> "), block("<STX>AM"));
    EXPECT_EQ(ask(network, "<ACK>"), block("<STX>CM"));
    EXPECT_EQ(ask(network, "<NAK>"), block("<STX>CM"));
    EXPECT_EQ(ask(network, "<STX><EOT>"), "");
    EXPECT_EQ(ask(network, "<EOT>1<DEL> "), block("<STX>DM"));
    EXPECT_EQ(ask(network, "<ACK>"), "<EOT>");
    EXPECT_EQ(listen(network), "");
  });
}

void expect_on_every_screen(Network& network, const std::string& text) {
  EXPECT_EQ(listen(network), "");
  for (size_t i = 0; i < 4; ++i) EXPECT_EQ(printable(network.top_row(i)), text) << i;
}

TEST(Chain, Ibm2260BroadcastReachesAllAndGetsOneAnswer) {
  Network::run(ibm2260(), [](Network& network) {
    EXPECT_EQ(ask(network, "<EOT>1<DEL>@"), "<ACK>");
    EXPECT_EQ(ask(network, "<STX>NEWS<ETX>?"), "<NAK>");
    EXPECT_EQ(ask(network, block("<STX>NEWS")), "<ACK>");
    expect_on_every_screen(network, "NEWS<ETX>");
  });
}

TEST(Chain, Ibm3270GeneralPollAlternatesItsAcknowledgements) {
  Network::run(ibm3270(), [](Network& network) {
    EXPECT_EQ(address_3270(network, "  \"\""), "<EOT>");
    for (const size_t i : {3, 0, 2}) network.enter(i, "M");
    EXPECT_EQ(address_3270(network, "  \"\""), block("<STX> AM"));
    EXPECT_EQ(ask(network, "<DLE>;"), "<ENQ>");
    EXPECT_EQ(ask(network, "<DLE>1"), block("<STX> CM"));
    EXPECT_EQ(ask(network, "<NAK>"), block("<STX> CM"));
    EXPECT_EQ(ask(network, "<DLE>0"), block("<STX> DM"));
    EXPECT_EQ(ask(network, "<DLE>1"), "<EOT>");
    EXPECT_EQ(listen(network), "");
  });
}

TEST(Chain, Ibm3270WrongAcknowledgementDoesNotMisleadTheNextTerminal) {
  Network::run(ibm3270(), [](Network& network) {
    for (const size_t i : {0, 1}) network.enter(i, "M");
    EXPECT_EQ(address_3270(network, "  \"\""), block("<STX> AM"));
    EXPECT_EQ(ask(network, "<DLE>0"), "<ENQ>");
    EXPECT_EQ(ask(network, "<DLE>1"), block("<STX> BM"));
    EXPECT_EQ(ask(network, "<DLE>0"), "<EOT>");
  });
}

TEST(Chain, Ibm3270RviSilencesTheRest) {
  Network::run(ibm3270(), [](Network& network) {
    for (const size_t i : {1, 2}) network.enter(i, "M");
    EXPECT_EQ(address_3270(network, "  \"\""), block("<STX> BM"));
    EXPECT_EQ(ask(network, "<DLE><x3C>"), "<EOT>");
    EXPECT_EQ(listen(network), "");
    EXPECT_EQ(address_3270(network, "  \"\""), block("<STX> CM"));
  });
}

TEST(Chain, Ibm3270GeneralSelectReachesAllAndGetsOneAnswer) {
  Network::run(ibm3270(), [](Network& network) {
    EXPECT_EQ(address_3270(network, "--\"\""), "<DLE>0");
    EXPECT_EQ(ask(network, block("<STX>NEWS")), "<DLE>1");
    EXPECT_EQ(ask(network, "<ENQ>"), "<DLE>1");
    expect_on_every_screen(network, "NEWS<ETX>");
  });
}

}  // namespace
}  // namespace blockterm::network
