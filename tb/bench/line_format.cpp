#include "bench/line_format.hpp"

#include <bitset>

namespace blockterm {

LineFormat LineFormat::of(const Configuration& configuration) {
  LineFormat format{static_cast<double>(configuration.baud()), configuration.is("line", "sync"),
                    configuration.is("code", "ebcdic")};
  if (configuration.has("word-format")) {
    const std::string word = configuration.value("word-format");  // such as 7E1
    format.data_bits = word.at(0) - '0';
    format.parity = word.at(1) == 'E'   ? Parity::Even
                    : word.at(1) == 'O' ? Parity::Odd
                                        : Parity::None;
    format.stop_bits = word.at(2) - '0';
  } else if (configuration.model().family == Family::M46) {
    format.parity = configuration.is("receive-parity", "odd") ? Parity::Odd : Parity::Even;
    format.stop_bits = configuration.is("bits", "11") ? 2 : 1;
  }
  return format;
}

LineFormat LineFormat::of_terminal(const Configuration& configuration) {
  LineFormat format = of(configuration);
  if (configuration.model().family == Family::M46) {
    format.parity = configuration.is("parity", "mark")  ? Parity::Mark
                    : configuration.is("parity", "odd") ? Parity::Odd
                                                        : Parity::Even;
    format.breaks = true;
  }
  return format;
}

std::uint16_t LineFormat::with_parity(char code) const {
  const auto byte = static_cast<std::uint8_t>(code);
  if (ebcdic) return byte;
  const bool odd_ones = std::bitset<7>(byte).count() % 2 == 1;
  const bool parity_bit = synchronous || parity == Parity::Odd
                              ? !odd_ones
                              : parity == Parity::Mark || (parity == Parity::Even && odd_ones);
  return (byte & 0x7F) | (parity_bit ? 1U << (word_bits() - 1) : 0);
}

}  // namespace blockterm
