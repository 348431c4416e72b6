#include "support/text_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <memory>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace blockterm {
namespace {

enum class Encoding { Utf8, Utf16Little, Utf16Big };

// Without a byte-order mark, UTF-16 shows in the zero half of its first character.
Encoding encoding_of(std::string_view bytes) {
  if (bytes.size() < 2) return Encoding::Utf8;
  if (bytes.substr(0, 2) == "\xFF\xFE" || (bytes[0] != 0 && bytes[1] == 0)) {
    return Encoding::Utf16Little;
  }
  if (bytes.substr(0, 2) == "\xFE\xFF" || (bytes[0] == 0 && bytes[1] != 0)) {
    return Encoding::Utf16Big;
  }
  return Encoding::Utf8;
}

// Latin-1, with the additions of Windows.
char32_t from_windows_1252(char byte) {
  constexpr std::u32string_view kFrom80 =
      U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  const size_t code = static_cast<std::uint8_t>(byte);
  return code - 0x80 < kFrom80.size() ? kFrom80[code - 0x80] : static_cast<char32_t>(code);
}

// Whether the last line of `text` has come to a comment or a case's name, where a wrong guess at
// the encoding does no harm.
bool ends_in_prose(std::string_view text) {
  const std::string_view line = text.substr(text.rfind('\n') + 1);
  const size_t indent = std::min(line.find_first_not_of(" \t"), line.size());
  const std::string start = to_lower(line.substr(indent, 5));
  return line.find('#') != std::string_view::npos || start == "case " || start == "case\t";
}

bool is_non_breaking_blank(char32_t c) { return c == 0x00A0 || c == 0x2007 || c == 0x202F; }
bool is_invisible(char32_t c) { return c == 0xFEFF || c == 0x200B; }  // the byte-order mark too

// A cause may quote a value that holds control characters, or that was cut inside a character.
std::string one_line(std::string_view text) {
  std::string line;
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t c = take_utf8(text);
    const std::string_view bytes = before.substr(0, before.size() - text.size());
    line += c == kInvalidCharacter || c < ' ' || c == 0x7F ? printable(bytes) : std::string(bytes);
  }
  return line;
}

[[noreturn]] void refuse_to_read(const std::string& path, const char* cause) {
  throw InputError(fmt::format("{}: cannot read it: {}", path, cause));
}

std::string read_bytes(const std::string& path) {
  // Opening without blocking keeps a pipe that has no writer from stopping the program.
  const int descriptor = open(path.c_str(), O_RDONLY | O_NONBLOCK);
  if (descriptor < 0) refuse_to_read(path, std::strerror(errno));
  fcntl(descriptor, F_SETFL, 0);
  const std::unique_ptr<FILE, int (*)(FILE*)> file(fdopen(descriptor, "rb"), std::fclose);
  if (!file) refuse_to_read(path, std::strerror(errno));

  std::string bytes;
  std::array<char, 65536> block{};
  while (const size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    bytes.append(block.data(), count);
    if (bytes.size() > kLargestFile) throw FileError(path, 1, "the file is larger than 16 MiB");
  }
  if (std::ferror(file.get()) != 0) refuse_to_read(path, std::strerror(errno));
  struct stat status {};
  if (bytes.empty() && fstat(descriptor, &status) == 0 && S_ISFIFO(status.st_mode)) {
    refuse_to_read(path, "nothing was written to this pipe");
  }
  return bytes;
}

}  // namespace

std::string located(std::string_view file, size_t line, std::string_view message) {
  return fmt::format("{}:{}: {}", file, line, one_line(message));
}

FileError::FileError(std::string_view file, size_t line, std::string_view cause)
    : InputError(located(file, line, cause)) {}

std::string decode_text(std::string_view bytes, std::string_view file) {
  constexpr char32_t kDosEndOfFile = 0x1A;
  constexpr std::string_view kNotText = "this is not UTF-8 or UTF-16 text; save the file as UTF-8";
  Transcoded wide;
  if (const Encoding encoding = encoding_of(bytes); encoding != Encoding::Utf8) {
    wide = from_utf16(bytes, encoding == Encoding::Utf16Big);
    bytes = wide.utf8;
  }
  std::string text;
  size_t line = 1;
  char32_t previous = 0;
  size_t latin_line = 0;  // the last in which a byte was taken as Latin-1
  while (!bytes.empty()) {
    const char first = bytes.front();
    char32_t c = take_utf8(bytes);
    if (c == kInvalidCharacter) {
      if (latin_line != line && !ends_in_prose(text)) throw FileError(file, line, kNotText);
      c = from_windows_1252(first);
      latin_line = line;
    }
    if (c == kDosEndOfFile && bytes.empty() && wide.complete) break;
    if (c == '\r' || c == '\n') {
      if (c == '\r' || previous != '\r') {
        text += '\n';
        ++line;
      }
    } else if ((c < ' ' && c != '\t') || c == 0x7F) {
      throw FileError(file, line,
                      fmt::format("control character {:02X} hex: the file is binary, or not UTF-8 "
                                  "or UTF-16 text; in quotes, write <x{:02X}>",
                                  std::uint32_t{c}, std::uint32_t{c}));
    } else if (!is_invisible(c)) {
      text += to_utf8(is_non_breaking_blank(c) ? U' ' : c);
    }
    previous = c;
  }
  if (!wide.complete) throw FileError(file, line, kNotText);
  return text;
}

std::string read_text_file(const std::string& path) { return decode_text(read_bytes(path), path); }

std::vector<std::string_view> trimmed_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const size_t end = std::min(text.find('\n'), text.size());
    lines.push_back(trimmed(text.substr(0, end)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

void require_ascii(std::string_view text) {
  while (!text.empty()) {
    const char* start = text.data();
    const std::uint32_t c = take_utf8(text);
    if (c < 0x80) continue;
    const std::string_view character(start, text.data() - start);
    if (c >= 0x2018 && c <= 0x201F) {
      throw InputError(fmt::format("{} is a curly quote; write a straight {}", character,
                                   c < 0x201C ? '\'' : '"'));
    }
    throw InputError(fmt::format("{} (U+{:04X}) is not an ASCII character", character, c));
  }
}

}  // namespace blockterm
