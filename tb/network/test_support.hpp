// What the network's tests share: terminals from a line of options, and traffic as scenario text.
#pragma once

#include <gtest/gtest.h>

#include <sstream>
#include <string>

#include "line/line_code.hpp"
#include "network/network.hpp"
#include "support/text.hpp"

namespace blockterm::network {

// `options` is NAME=VALUE words between blanks.
inline Configuration terminal(const std::string& options) {
  std::vector<Setting> settings;
  std::istringstream words(options);
  for (std::string word; words >> word;) settings.push_back(parse_setting(word));
  return Configuration(model_named(kDefaultModel), settings);
}

// `start`, which is SOH or STX, and the rest of a block, followed by its check.
inline std::string block(const std::string& start) {
  const std::string bytes = decode_characters(start + "<ETX>");
  return printable(bytes + lrc(bytes.substr(1)));
}

inline std::string listen(Network& network) {
  constexpr Duration kPatience = std::chrono::milliseconds(12);
  return printable(network.receive(kPatience));
}

// The host sends `text`; returns the answer.
inline std::string ask(Network& network, const std::string& text) {
  network.send(decode_characters(text));
  return listen(network);
}

}  // namespace blockterm::network
