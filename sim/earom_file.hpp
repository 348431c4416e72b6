// The file of --earom, which keeps a TD830's EAROM between runs. docs/td830.md gives its format.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "terminal/earom.hpp"

namespace blockterm {

bool has_good_crc(const Earom& earom);

std::string earom_text(const Earom& earom);

// Throws FileError for a text that is damaged, truncated, of a newer version or of another kind.
Earom parse_earom(std::string_view text, const std::string& file);

class EaromFile {
 public:
  // Reads the file if there is one, and clears away what a kill left beside it. Throws InputError
  // if it is bad or could not be replaced.
  explicit EaromFile(std::string path);

  // Nothing while there is no file.
  const std::optional<Earom>& contents() const { return contents_; }

  // Creates or replaces the file, unless it holds `earom` already. Throws InputError.
  void store(const Earom& earom);

 private:
  std::string path_;
  std::optional<Earom> contents_;
};

}  // namespace blockterm
