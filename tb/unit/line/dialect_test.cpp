// The sequences are those of docs/procedures.md and the families' pages, with literal checks.
#include <gtest/gtest.h>

#include "line/dialects.hpp"
#include "support/text.hpp"
#include "unit/line/rules_for.hpp"

namespace blockterm {
namespace {

using Kind = Answer::Kind;

const char* const kBisync = "td822 procedure=ibm3270 poll-address=P device-address=D";
const char* const kEbcdic = "td822 procedure=ibm3270 code=ebcdic";

std::string on_line(const Dialect& dialect, const Text& text) {
  return printable(dialect.encode(text));
}

Answer parsed(const std::string& setup, const std::string& answer) {
  return make_dialect(rules_for(setup))->parse(decode_characters(answer));
}

TEST(Dialect, BuildsTheHostsSequences) {
  struct Row {
    std::string setup, poll, select, hello;
  };
  for (const Row& row : std::vector<Row>{
           {"td822", "<EOT>1Ap<ENQ>", "<EOT>1Aq<ENQ>", "<SOH>1A<STX>HELLO<ETX>3"},
           {"td830 poll-characters=optional", "<EOT>1A{<ENQ>", "<EOT>1A|<ENQ>",
            "<SOH>1A<STX>HELLO<ETX>3"},
           {"td822 procedure=point-to-point", "<ACK>", "<ENQ>", "<STX>HELLO<ETX>A"},
           {"td822 procedure=switched", "<ACK>", "<ENQ>", "<STX>HELLO<ETX>A"},
           {"td822 procedure=ibm2260", "<EOT>1A ", "<EOT>1A@", "<STX>HELLO<ETX>A"},
           {kBisync, "PPDD<ENQ>", "--DD<ENQ>", "<STX>HELLO<ETX>A"},
           {kEbcdic, "@@@@-", "``@@-", "<STX><xC8><xC5><xD3><xD3><xD6><ETX><VT>E"},
           {"b9351 procedure=multiplexor", "<SOH>1pA<STX><ETX><SOH>", "<SOH>1qA<STX><ETX><NUL>",
            "<SOH>1qA<STX>1HELLO<ETX>s"},
           {"b9351 block-check=off", "<EOT>1Ap<ENQ>", "<EOT>1Aq<ENQ>", "<SOH>1A<STX>HELLO<ETX>"},
           {"sanders620", "<EOT><SOH>1<HT> ", "<EOT><SOH>1<HT>@", "<STX>HELLO<ETX>A"},
           {"sanders620 procedure=non-response", "<EOT><SOH>1<HT> ", "<EOT><SOH>1<HT>@",
            "<STX>HELLO<ETX>"},
       }) {
    const auto dialect = make_dialect(rules_for(row.setup));
    EXPECT_EQ(on_line(*dialect, dialect->poll()), row.poll) << row.setup;
    EXPECT_EQ(on_line(*dialect, dialect->select()), row.select) << row.setup;
    EXPECT_EQ(on_line(*dialect, dialect->message(plain_text("HELLO"))), row.hello) << row.setup;
  }
}

TEST(Dialect, BuildsAndParsesTheTerminalsMessage) {
  struct Row {
    std::string setup, number, message;
  };
  for (const Row& row : std::vector<Row>{
           {"td822", "", "<SOH>1A<STX>HI<ETX>p"},
           {"td822 xmno=01", "1", "<SOH>1A1<STX>HI<ETX>A"},
           {"td830 address=<STX><ETX>", "", "<SOH><STX><ETX><STX>HI<ETX><SOH>"},
           {"td822 procedure=point-to-point", "", "<STX>HI<ETX><STX>"},
           {"td822 procedure=point-to-point xmno=@A", "A", "<SOH>A<STX>HI<ETX>A"},
           {"td822 procedure=ibm2260 xmno=01", "", "<STX>AHI<ETX>C"},
           {"td830 procedure=ibm2260 address=1<ETX>", "", "<STX><ETX>HI<ETX><SOH>"},
           {kBisync, "", "<STX>PDHI<ETX><SYN>"},
           {kBisync + std::string(" aid=on"), "", "<STX>PD'  HI<ETX>1"},
           {"b9351 procedure=multiplexor", "", "<SOH>1pA<STX>1HI<ETX>1"},
           {"b9351 block-check=off", "", "<SOH>1A<STX>HI<ETX>"},
           {"sanders620", "", "<STX>1<HT>HI<ETX>:"},
           {"sanders620 procedure=non-response", "", "<STX>1<HT>HI<ETX><EOT>"},
       }) {
    const auto dialect = make_dialect(rules_for(row.setup));
    EXPECT_EQ(dialect->number(1), row.number) << row.setup;
    EXPECT_EQ(on_line(*dialect, dialect->terminal_message(plain_text("HI"), row.number)),
              row.message);
    const Answer answer = parsed(row.setup, row.message);
    EXPECT_EQ(answer.kind, Kind::Message) << row.setup;
    EXPECT_EQ(answer.number, row.number) << row.setup;
    EXPECT_EQ(answer.text, "HI") << row.setup;
  }
}

TEST(Dialect, TellsTheKindsOfAnswerApart) {
  struct Row {
    std::string setup, answer;
    Kind kind;
  };
  for (const Row& row : std::vector<Row>{
           {"td822", "", Kind::Unfinished},
           {"td822", "<ACK>", Kind::Ack},
           {"td822", "<NAK>", Kind::Nak},
           {"td822", "<EOT>", Kind::Eot},
           {"td822", "<SOH>1", Kind::Unfinished},
           {"td822", "<SOH>1A<STX>HI<ETX>", Kind::Unfinished},
           {"td822", "<SOH>1A<STX>HI<ETX>q", Kind::Damaged},
           {"td822", "<SOH>1AHI<ETX>r", Kind::Damaged},  // the right check, but no STX
           {"td822", "<SOH>1B<STX>HI<ETX>s", Kind::Foreign},
           {"td822", "<SOH>1A0<STX>HI<ETX>@", Kind::Message},  // a number that was not expected
           {"td822", "<SOH>1A<STX>u<ETX><EOT>", Kind::Message},
           {kBisync, "<ACK>", Kind::Unfinished},
           {kBisync, "<DLE>0", Kind::Ack},
           {kBisync, "<STX>P", Kind::Unfinished},
           {kBisync, "<STX>PEHI<ETX><ETB>", Kind::Foreign},
           {kEbcdic, "<x10><x61>", Kind::Ack},
           {kEbcdic, "<x3D>", Kind::Nak},
           {kEbcdic, "<x37>", Kind::Eot},
           {kEbcdic, "<x02><x40><x40><xC1><x03><x05>", Kind::Unfinished},
           {kEbcdic, "<x02><x40><x40><xC1><x03><x05><x85>", Kind::Message},
           {kEbcdic, "<x02><x40><x40><xC2><x03><x05><x85>", Kind::Damaged},
       }) {
    EXPECT_EQ(parsed(row.setup, row.answer).kind, row.kind) << row.answer;
  }
}

TEST(Dialect, AcknowledgesAsEachProcedureDoes) {
  const Ibm3270Dialect ascii(rules_for(kBisync)), ebcdic(rules_for(kEbcdic));
  const auto all = [](const Ibm3270Dialect& dialect) {
    return dialect.encode(dialect.acknowledgement(0) + dialect.acknowledgement(1) +
                          dialect.wait_acknowledgement() + dialect.reverse_interrupt());
  };
  EXPECT_EQ(all(ascii), decode_characters("<DLE>0<DLE>1<DLE>;<DLE><x3C>"));
  EXPECT_EQ(all(ebcdic), "\x10\x70\x10\x61\x10\x6B\x10\x7C");

  const MultipointDialect multipoint(rules_for("td822"));
  EXPECT_EQ(on_line(multipoint, multipoint.acknowledgement(1)), "<ACK>");
  EXPECT_TRUE(
      make_dialect(rules_for("sanders620 procedure=non-response"))->acknowledgement(1).empty());
}

TEST(Dialect, MultipointSelectsWithoutAnAnswer) {
  const MultipointDialect dialect(rules_for("td822"));
  EXPECT_EQ(on_line(dialect, dialect.fast_select()), "<EOT>1As");
  EXPECT_EQ(on_line(dialect, dialect.fast_select(MultipointDialect::kBroadcast)), "<EOT>1At");
}

TEST(Dialect, TheMultiplexorAddressesAnyMonitor) {
  const MultiplexorDialect dialect(rules_for("b9351 procedure=multiplexor"));
  EXPECT_EQ(on_line(dialect, dialect.opening_for('t', '0')), "<SOH>1tA<STX>0");
}

TEST(Dialect, BisyncChecksEachIntermediateBlock) {
  const Ibm3270Dialect dialect(rules_for(kBisync));
  EXPECT_EQ(on_line(dialect, dialect.message(parse_text("A<2*US>B"))),
            "<STX>A<US>^<US><US>B<ETX>A");
}

TEST(Dialect, BisyncReachesTheAddressesThatAsciiLacks) {
  const Ibm3270Dialect dialect(
      rules_for(kEbcdic + std::string(" poll-address=[ select-address=| device-address=^")));
  EXPECT_EQ(dialect.encode(dialect.poll()), "\x4A\x4A\x5F\x5F\x2D");
  EXPECT_EQ(dialect.encode(dialect.select()), "\x6A\x6A\x5F\x5F\x2D");
}

}  // namespace
}  // namespace blockterm
