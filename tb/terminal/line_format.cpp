#include "terminal/line_format.hpp"

#include <bitset>

#include "terminal/family_spec.hpp"

namespace blockterm {

LineFormat LineFormat::standard(const Configuration& configuration) {
  LineFormat format{static_cast<double>(configuration.baud()), configuration.is("line", "sync"),
                    configuration.is("code", "ebcdic")};
  if (configuration.has("word-format")) {
    const std::string word = configuration.value("word-format");  // such as 7E1
    format.data_bits = word.at(0) - '0';
    format.parity = word.at(1) == 'E'   ? Parity::Even
                    : word.at(1) == 'O' ? Parity::Odd
                                        : Parity::None;
    format.stop_bits = word.at(2) - '0';
  }
  return format;
}

LineFormat LineFormat::of(const Configuration& configuration) {
  return configuration.model().series->host_format(configuration);
}

LineFormat LineFormat::of_terminal(const Configuration& configuration) {
  return configuration.model().series->terminal_format(configuration);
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
