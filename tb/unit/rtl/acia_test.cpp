// The ACIA and its baud generator. Frames are written as strings of line levels, first bit first.
#include <Vserial_blocks.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "terminal/configuration.hpp"
#include "unit/rtl/clocked.hpp"

namespace blockterm {
namespace {

struct WordFormat {
  size_t data_bits;
  char parity;
  size_t stop_bits;
};

// In the order of the MC6850's control bits 4 to 2.
constexpr std::array<WordFormat, 8> kFormats = {{{7, 'E', 2},
                                                 {7, 'O', 2},
                                                 {7, 'E', 1},
                                                 {7, 'O', 1},
                                                 {8, 'N', 2},
                                                 {8, 'N', 1},
                                                 {8, 'E', 1},
                                                 {8, 'O', 1}}};
constexpr int k7E1 = 2, k8N1 = 5;
constexpr int kMasterReset = 0x03, kSendBreak = 0x60;
constexpr std::array<double, 3> kClocksHz = {3'146'875, 3'140'625, 3'125'000};
constexpr int kTickEveryCycle = 3;
constexpr int kBitCycles = 16;

std::string frame(int format, int byte) {
  const WordFormat& word = kFormats.at(format);
  std::string bits = "0";
  for (size_t i = 0; i < word.data_bits; ++i) bits += (byte >> i & 1) != 0 ? '1' : '0';
  const bool odd_ones = std::count(bits.begin(), bits.end(), '1') % 2 == 1;
  if (word.parity != 'N') bits += odd_ones == (word.parity == 'E') ? '1' : '0';
  return bits + std::string(word.stop_bits, '1');
}

std::string flipped(std::string bits, size_t index) {
  bits.at(index) ^= 1;
  return bits;
}

class Acia : public testing::Test {
 protected:
  Acia() { use_format(k7E1); }

  void use_format(int format) {
    acia->crystal_i = kTickEveryCycle;
    acia->divisor_i = kBitCycles / 2;
    acia->control_i = format << 2;
    restart();
  }

  // Programs the rate from the registers that the option table fills.
  void use_baud(const std::string& baud, int crystal) {
    const Configuration configuration(model_named(kDefaultModel), {{"baud", baud}});
    const auto value = [&](int address) {
      return configuration.registers().at(address - Configuration::kFirstRegister);
    };
    acia->crystal_i = crystal;
    acia->fast_crystal_i = value(0xA3) >> 4 & 1;
    acia->divisor_i = 257 - value(0x81);
    acia->control_i = value(0x8C) & 0x7F;
    restart();
  }

  void restart() {
    acia->rxd_i = 1;
    acia->tx_valid_i = 0;
    acia.reset();
    acia.tick(4);
  }

  void hold_line(bool level, int cycles) {
    acia->rxd_i = level;
    acia.tick(cycles);
  }

  void put_on_line(const std::string& bits) {
    for (const char bit : bits) hold_line(bit == '1', kBitCycles);
  }

  // Reads the receiver: the byte in decimal and its flags, or "nothing".
  std::string take() {
    if (acia->rx_full_o == 0) return "nothing";
    std::string result = std::to_string(acia->rx_data_o);
    if (acia->rx_parity_error_o != 0) result += " parity";
    if (acia->rx_framing_error_o != 0) result += " framing";
    if (acia->rx_break_o != 0) result += " break";
    if (acia->rx_overrun_o != 0) result += " overrun";
    acia.pulse(acia->rx_read_i);
    return result;
  }

  // How many of the 128 characters, sent back to back at that rate, arrive in order and unflagged.
  int intact_characters(double baud) {
    std::string bits;
    for (int byte = 0; byte < 128; ++byte) bits += frame(k7E1, byte);
    bits += "11";
    int intact = 0;
    int next = 0;
    const double bits_per_cycle = baud / kClocksHz[0];
    for (int cycle = 0;; ++cycle) {
      const auto index = static_cast<size_t>(cycle * bits_per_cycle);
      if (index == bits.size()) return intact;
      acia->rxd_i = bits[index] == '1';
      if (acia->rx_full_o == 0) {
        acia.tick();
      } else if (take() == std::to_string(next++)) {
        ++intact;
      }
    }
  }

  // Offers the byte without end, and samples the line in the middle of each bit.
  std::string transmitted(int byte, size_t bit_count) {
    acia->tx_data_i = byte;
    acia->tx_valid_i = 1;
    acia.cycles_until(acia->txd_o, false);
    acia.tick(kBitCycles / 2);
    std::string bits;
    for (; bits.size() < bit_count; acia.tick(kBitCycles)) bits += acia->txd_o != 0 ? '1' : '0';
    return bits;
  }

  // The mean length of a bit, from the square wave that 55 hex makes in 8N1.
  double cycles_per_bit() {
    acia->control_i = (acia->control_i & 3) | k8N1 << 2;
    acia->tx_data_i = 0x55;
    acia->tx_valid_i = 1;
    acia.cycles_until(acia->txd_o, false);
    double cycles = 0;
    int bits = 0;
    for (; cycles < 20'000; ++bits) cycles += acia.cycles_until(acia->txd_o, bits % 2 == 0);
    return cycles / bits;
  }

  Clocked<Vserial_blocks> acia;
};

TEST_F(Acia, SendsAllEightWordFormatsBackToBack) {
  for (int format = 0; format < 8; ++format) {
    for (int byte = 0; byte < 256; ++byte) {
      use_format(format);
      const std::string twice = frame(format, byte) + frame(format, byte);
      ASSERT_EQ(transmitted(byte, twice.size()), twice) << "format " << format;
    }
  }
}

TEST_F(Acia, ReceivesAllEightWordFormats) {
  for (int format = 0; format < 8; ++format) {
    use_format(format);
    for (int byte = 0; byte < 1 << kFormats.at(format).data_bits; ++byte) {
      put_on_line(frame(format, byte));
      ASSERT_EQ(take(), std::to_string(byte)) << "format " << format;
    }
  }
}

TEST_F(Acia, IsBusyUntilTheLastStopBitEnds) {
  use_format(0);
  transmitted(0, 0);
  acia->tx_valid_i = 0;
  EXPECT_EQ(kBitCycles / 2 + acia.cycles_until(acia->tx_busy_o, false), 11 * kBitCycles);
}

TEST_F(Acia, DividesBy1And16And64) {
  const std::array<int, 3> dividers = {1, 16, 64};
  for (int code = 0; code < 3; ++code) {
    acia->control_i = code;
    restart();
    EXPECT_EQ(cycles_per_bit(), kBitCycles * dividers.at(code));
  }
}

TEST_F(Acia, MasterResetEmptiesTheReceiverAndStopsTheTransmitter) {
  put_on_line(frame(k7E1, 1) + frame(k7E1, 2));
  transmitted(0, 2);
  acia->control_i |= kMasterReset;
  acia.tick();
  EXPECT_FALSE(acia->rx_full_o || acia->rx_overrun_o || acia->tx_busy_o);
  EXPECT_TRUE(acia->txd_o);
  put_on_line(frame(k7E1, 3));
  EXPECT_EQ(take(), "nothing");

  acia->control_i = k7E1 << 2;
  acia.tick(2);
  put_on_line(frame(k7E1, 4));
  EXPECT_EQ(take(), "4");
}

TEST_F(Acia, ReadsASenderThreePercentFastOrSlow) {
  for (const int baud : {9'600, 64'000}) {
    for (const double error : {0.97, 1.03}) {
      use_baud(std::to_string(baud), 0);
      EXPECT_EQ(intact_characters(baud * error), 128) << baud << " times " << error;
    }
  }
}

TEST_F(Acia, CannotReadASenderSevenPercentFastOrSlow) {
  for (const double error : {0.93, 1.07}) {
    use_baud("64000", 0);
    EXPECT_LT(intact_characters(64'000 * error), 128) << error;
  }
}

TEST_F(Acia, LooksOnlyAtTheMiddleOfEachDataBit) {
  const std::string bits = frame(k7E1, 77);
  put_on_line("0");
  for (const char bit : bits.substr(1, 8)) {
    hold_line(bit != '1', kBitCycles / 2 - 2);
    hold_line(bit == '1', 4);
    hold_line(bit != '1', kBitCycles / 2 - 2);
  }
  put_on_line("1");
  EXPECT_EQ(take(), "77");
}

TEST_F(Acia, IgnoresAStartBitShorterThanHalfABit) {
  for (int cycles = 1; cycles < kBitCycles / 2; ++cycles) {
    hold_line(false, cycles);
    hold_line(true, 12 * kBitCycles);
    EXPECT_EQ(take(), "nothing") << cycles;
  }
  hold_line(false, kBitCycles / 2 + 2);
  hold_line(true, 12 * kBitCycles);
  EXPECT_EQ(take(), "127");
}

TEST_F(Acia, FlagsWrongParityInEveryFormatThatHasIt) {
  for (const int format : {0, 1, 2, 3, 6, 7}) {
    use_format(format);
    put_on_line(flipped(frame(format, 65), 1 + kFormats.at(format).data_bits));
    EXPECT_EQ(take(), "65 parity") << "format " << format;
    put_on_line(frame(format, 66));
    EXPECT_EQ(take(), "66") << "format " << format;
  }
}

TEST_F(Acia, FlagsAMissingStopBit) {
  put_on_line(flipped(frame(k7E1, 65), 9) + "1");
  EXPECT_EQ(take(), "65 framing");
  put_on_line(frame(k7E1, 66));
  EXPECT_EQ(take(), "66");
}

TEST_F(Acia, OverrunKeepsTheUnreadCharacter) {
  put_on_line(frame(k7E1, 65) + frame(k7E1, 66));
  EXPECT_EQ(take(), "65 overrun");
  EXPECT_EQ(take(), "nothing");
  put_on_line(frame(k7E1, 67));
  EXPECT_EQ(take(), "67");
}

TEST_F(Acia, ALongBreakIsOneCharacter) {
  put_on_line(std::string(50, '0') + "1");
  EXPECT_EQ(take(), "0 framing break");
  put_on_line(frame(k7E1, 65));
  EXPECT_EQ(take(), "65");
}

TEST_F(Acia, SendsABreakOnlyWithBothControlBits) {
  for (const int bits : {0x20, 0x40, kSendBreak, 0}) {
    acia->control_i = bits | k7E1 << 2;
    int marks = 0;
    for (int cycle = 0; cycle < 500; ++cycle) {
      acia.tick();
      marks += acia->txd_o;
    }
    EXPECT_EQ(marks, bits == kSendBreak ? 0 : 500) << bits;
  }
}

TEST_F(Acia, EveryRateIsWithinHalfAPercentOnEveryBoardsClock) {
  double worst = 0;
  for (int crystal = 0; crystal < 3; ++crystal) {
    for (const Choice& rate : option_named("baud").choices) {
      use_baud(rate.name, crystal);
      const double ratio = kClocksHz.at(crystal) / cycles_per_bit() / std::stod(rate.name);
      EXPECT_NEAR(ratio, 1, 0.005) << rate.name << " bit/s at " << kClocksHz.at(crystal) << " Hz";
      worst = std::max(worst, std::abs(ratio - 1));
    }
  }
  RecordProperty("worst_error_percent", std::to_string(100 * worst));
}

}  // namespace
}  // namespace blockterm
