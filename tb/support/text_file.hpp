// The one place that reads text files, so that all are read alike however an editor saved them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm {

// `file:line: message`, as one line of valid text.
std::string located(std::string_view file, size_t line, std::string_view message);

// An InputError that reads `file:line: cause`.
struct FileError : InputError {
  FileError(std::string_view file, size_t line, std::string_view cause);
};

constexpr size_t kLargestFile = size_t{16} << 20;

// UTF-8 or UTF-16 bytes as UTF-8, with LF line ends, plain blanks for non-breaking ones and no
// byte-order mark. After a `#` or `case`, a byte that is not UTF-8 is taken as Latin-1. Throws
// FileError for anything else that is not text in one of these encodings.
std::string decode_text(std::string_view bytes, std::string_view file);

// Also throws InputError for a file that cannot be read or is too large.
std::string read_text_file(const std::string& path);

// The lines of decoded text, without their ends and without blanks and tabs at either side.
std::vector<std::string_view> trimmed_lines(std::string_view text);

// Throws InputError if `text` holds a character beyond ASCII, with advice for a curly quote.
void require_ascii(std::string_view text);

}  // namespace blockterm
