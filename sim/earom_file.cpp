#include "earom_file.hpp"

#include <fmt/format.h>

#include <charconv>
#include <utility>
#include <vector>

#include "line/line_code.hpp"
#include "output/atomic_file.hpp"
#include "support/crc16.hpp"
#include "support/text_file.hpp"

namespace blockterm {
namespace {

constexpr std::string_view kMagic = "blockterm-earom ";
constexpr unsigned kVersion = 1;
constexpr size_t kBytesInLine = 16;
constexpr size_t kLines = 1 + (std::tuple_size_v<Earom> + kBytesInLine - 1) / kBytesInLine;

// The line that starts at `offset`; the last one holds the CRC.
std::string label_of(size_t offset) {
  return offset == kEaromDataBytes ? "crc" : fmt::format("{:04X}", kEaromFirstAddress + offset);
}

size_t bytes_in_line(size_t offset) {
  return std::min(kBytesInLine, std::tuple_size_v<Earom> - offset);
}

std::optional<unsigned> number_in(std::string_view digits, int base) {
  unsigned number = 0;
  const char* end = digits.data() + digits.size();
  const auto result = std::from_chars(digits.data(), end, number, base);
  if (result.ec != std::errc{} || result.ptr != end) return std::nullopt;
  return number;
}

void check_heading(std::string_view line, const std::string& file) {
  const auto version = line.substr(0, kMagic.size()) == kMagic
                           ? number_in(line.substr(kMagic.size()), 10)
                           : std::nullopt;
  if (!version || *version == 0) {
    throw FileError(file, 1,
                    fmt::format("not an EAROM file, which starts with '{}{}'", kMagic, kVersion));
  }
  if (*version > kVersion) {
    throw FileError(file, 1,
                    fmt::format("version {} is newer than this program, which reads version {}",
                                *version, kVersion));
  }
}

std::string line_at(const Earom& earom, size_t offset) {
  const std::uint8_t* first = &earom.at(offset);
  return fmt::format("{} {:02X}", label_of(offset),
                     fmt::join(first, first + bytes_in_line(offset), " "));
}

// False unless the line is just as line_at would write it.
bool read_line(std::string_view line, size_t offset, Earom& earom) {
  constexpr size_t kFieldWidth = 3;
  if (line.size() != line_at(earom, offset).size()) return false;
  const size_t first_digit = label_of(offset).size() + 1;
  for (size_t i = 0; i < bytes_in_line(offset); ++i) {
    earom.at(offset + i) = number_in(line.substr(first_digit + i * kFieldWidth, 2), 16).value_or(0);
  }
  return line == line_at(earom, offset);
}

}  // namespace

bool has_good_crc(const Earom& earom) {
  const std::uint16_t crc = crc16(std::string(earom.begin(), earom.begin() + kEaromDataBytes));
  return crc == (earom[kEaromDataBytes] | earom[kEaromDataBytes + 1] << 8);
}

std::string earom_text(const Earom& earom) {
  std::string text = fmt::format("{}{}\n", kMagic, kVersion);
  for (size_t offset = 0; offset < earom.size(); offset += kBytesInLine) {
    text += line_at(earom, offset) + '\n';
  }
  return text;
}

Earom parse_earom(std::string_view text, const std::string& file) {
  std::vector<std::string_view> lines = trimmed_lines(text);
  while (!lines.empty() && lines.back().empty()) lines.pop_back();
  if (lines.empty()) throw FileError(file, 1, "truncated: the file is empty");
  check_heading(lines.front(), file);
  if (lines.size() < kLines) {
    throw FileError(file, lines.size(), fmt::format("truncated: an EAROM has {} lines", kLines));
  }
  if (lines.size() > kLines) throw FileError(file, kLines + 1, "damaged: text follows the CRC");

  Earom earom{};
  for (size_t line = 1; line < kLines; ++line) {
    const size_t offset = (line - 1) * kBytesInLine;
    if (read_line(lines[line], offset, earom)) continue;
    throw FileError(file, line + 1,
                    fmt::format("damaged: expected '{}' and {} bytes in upper-case hex",
                                label_of(offset), bytes_in_line(offset)));
  }
  if (!has_good_crc(earom)) throw FileError(file, kLines, "damaged: the CRC does not match");
  return earom;
}

EaromFile::EaromFile(std::string path) : path_(std::move(path)) {
  if (require_replaceable(path_)) contents_ = parse_earom(read_text_file(path_), path_);
  remove_unfinished_replacement(path_);
}

void EaromFile::store(const Earom& earom) {
  if (contents_ == earom) return;
  replace_file(path_, earom_text(earom));
  contents_ = earom;
}

}  // namespace blockterm
