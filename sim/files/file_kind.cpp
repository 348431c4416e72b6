#include "files/file_kind.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <fstream>
#include <optional>
#include <vector>

#include "config_file.hpp"
#include "files/link_target.hpp"
#include "scenario/scenario.hpp"
#include "scenario/statement_parser.hpp"
#include "support/text.hpp"
#include "support/text_file.hpp"
#include "terminal/tape_file.hpp"

namespace blockterm {
namespace {

constexpr size_t kBytesExamined = size_t{64} << 10;

bool begins_with(std::string_view text, std::string_view start) {
  return text.substr(0, start.size()) == start;
}

std::optional<std::uint32_t> tape_word_at(std::istream& file, std::streamoff offset) {
  std::array<char, 4> bytes{};
  if (!file.seekg(offset).read(bytes.data(), bytes.size())) return std::nullopt;
  std::uint32_t word = 0;
  for (size_t i = 0; i < bytes.size(); ++i) {
    word |= std::uint32_t{static_cast<std::uint8_t>(bytes[i])} << (8 * i);
  }
  return word;
}

// Nothing but marks and gaps comes before a record with the same length at both ends, or before one
// of the terminal's that was cut short.
bool holds_tape(const std::string& path) {
  constexpr std::streamoff kWord = 4;
  constexpr std::uint32_t kFirstMarker = 0xF0000000;
  constexpr std::uint32_t kHalfGap = 0xFFFEFFFF;
  constexpr std::uint32_t kEndOfMedium = 0xFFFFFFFF;
  constexpr std::uint32_t kLengthBits = 0x0FFFFFFF;
  constexpr std::uint32_t kPrivateMarkerClass = 0x70000000;
  bool has_mark = false;  // private markers alone prove nothing, as they can be text
  std::ifstream file(path, std::ios::binary);
  for (std::streamoff at = 0; at < static_cast<std::streamoff>(kBytesExamined);) {
    const std::optional<std::uint32_t> word = tape_word_at(file, at);
    if (!word) return has_mark && file.gcount() == 0;
    if (*word == kEndOfMedium || *word == TapeRecord::kLength) return true;
    if (*word == 0 || *word >= kFirstMarker) {
      has_mark = true;
    } else if ((*word & ~kLengthBits) != kPrivateMarkerClass) {
      const std::streamoff length = *word & kLengthBits;
      return tape_word_at(file, at + kWord + length + length % 2) == word;
    }
    at += *word == kHalfGap ? kWord / 2 : kWord;
  }
  return has_mark;
}

// Decoded if it can be; a stray byte does not make a scenario any less of one.
std::string opening_text(const std::string& path) {
  std::string bytes(kBytesExamined, '\0');
  std::ifstream file(path, std::ios::binary);
  bytes.resize(file.read(bytes.data(), kBytesExamined).gcount());
  if (bytes.find("\r\r\n") != std::string::npos) return {};  // paper, whatever is printed on it
  try {
    return decode_text(bytes, path);
  } catch (const InputError&) {
    std::replace(bytes.begin(), bytes.end(), '\r', '\n');
    return bytes;
  }
}

// The first lines that tell something. Comments do not, and any text may follow `case`.
std::vector<std::string_view> telling_lines(std::string_view text) {
  constexpr size_t kEnough = 30;
  std::vector<std::string_view> lines;
  for (const std::string_view line : trimmed_lines(text)) {
    std::string_view rest = line;
    if (line.empty() || line.front() == '#' || to_lower(take_keyword(rest)) == "case") continue;
    lines.push_back(line);
    if (lines.size() == kEnough) break;
  }
  return lines;
}

template <class Parse>
bool parses(std::string_view line, const Parse& parse) {
  try {
    parse(decode_text(line, ""));
    return true;
  } catch (const InputError&) {
    return false;
  }
}

bool is_configuration_line(std::string_view line) {
  return std::any_of(models().begin(), models().end(), [line](const Model& model) {
    return parses(line, [](const std::string& text) { parse_config(text, ""); }) ||
           parses(line, [&model](const std::string& text) {
             parse_config("model = '" + model.name + "'\n" + text, "");
           });
  });
}

bool is_scenario_line(std::string_view line) {
  return std::any_of(models().begin(), models().end(), [line](const Model& model) {
    return parses(line, [&model](const std::string& text) {
      parse_scenario(text, "", {&model, {}});
    });
  });
}

bool half_or_more(const std::vector<std::string_view>& lines, bool (*fits)(std::string_view)) {
  const size_t fitting = std::count_if(lines.begin(), lines.end(), fits);
  return fitting > 0 && 2 * fitting >= lines.size();
}

FileKind kind_by_contents(const std::string& path) {
  constexpr std::string_view kDifferenceHeading = "# RTL and golden model differ in ";
  if (holds_tape(path)) return FileKind::Tape;
  const std::string text = opening_text(path);
  if (begins_with(text, "blockterm-earom ")) return FileKind::Earom;
  if (begins_with(text, kFindingHeading) || begins_with(text, kDifferenceHeading)) {
    return FileKind::Finding;
  }
  const std::vector<std::string_view> lines = telling_lines(text);
  if (half_or_more(lines, is_configuration_line)) return FileKind::Configuration;
  return half_or_more(lines, is_scenario_line) ? FileKind::Scenario : FileKind::Other;
}

FileKind kind_by_name(const std::filesystem::path& path) {
  const std::string ending = to_lower(path.extension().string());
  if (ending == ".scn") return FileKind::Scenario;
  if (ending == ".toml") return FileKind::Configuration;
  if (ending == ".tap") return FileKind::Tape;
  return ending == ".earom" ? FileKind::Earom : FileKind::Other;
}

}  // namespace

FileKind kind_of_file(const std::string& path) {
  std::error_code missing;
  FileKind kind = FileKind::Other;
  if (std::filesystem::is_regular_file(path, missing)) kind = kind_by_contents(path);
  if (kind == FileKind::Other) kind = kind_by_name(path);
  return kind == FileKind::Other ? kind_by_name(link_target(path)) : kind;
}

std::string_view described(FileKind kind) {
  switch (kind) {
    case FileKind::Scenario:
    case FileKind::Finding:
      return "a scenario";
    case FileKind::Configuration:
      return "a configuration file";
    case FileKind::Tape:
      return "a tape";
    case FileKind::Earom:
      return "an EAROM file";
    case FileKind::Other:
      break;
  }
  return "another kind of file";
}

}  // namespace blockterm
