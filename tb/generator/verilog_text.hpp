// Pieces of Verilog that both generators write.
#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

// A wide constant as a concatenation, with `line_digits` hex digits on each line but the first,
// which has the remainder. `indent` is that of the statement that it ends.
inline std::string wide_constant(std::string_view digits, size_t line_digits, size_t indent) {
  std::vector<std::string> lines;
  while (!digits.empty()) {
    const size_t count = (digits.size() - 1) % line_digits + 1;
    lines.push_back(fmt::format("{:{}}{}'h{}", "", indent + 2, 4 * count, digits.substr(0, count)));
    digits.remove_prefix(count);
  }
  return fmt::format("{{\n{}\n{:{}}}}", fmt::join(lines, ",\n"), "", indent);
}

}  // namespace blockterm
