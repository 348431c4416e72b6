// Pieces of a message that lays out a page.
#pragma once

#include <string>

#include "common/ascii.hpp"

namespace blockterm {

// Columns and rows count from 1.
inline std::string at(int column, int row) {
  return {ascii::ESC, '"', static_cast<char>(' ' + column - 1), static_cast<char>(' ' + row - 1)};
}

// Each highlight takes a cell before its text and one after.
inline std::string reverse(const std::string& text) { return ascii::SO + text + ascii::SI; }
inline std::string blinking(const std::string& text) { return ascii::CAN + text + ascii::SI; }

// Protects all but the fields, and enters the first.
inline std::string forms_mode() { return {ascii::ESC, 'W'}; }

}  // namespace blockterm
