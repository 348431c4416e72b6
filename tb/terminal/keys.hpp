// The codes of the keyboard port, as in rtl/keyboard/key_pkg.sv.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

// A code below 80 hex is the ASCII character itself.
enum class Key : std::uint8_t {
  Etx = 0x03,
  Gs = 0x1D,
  Rs = 0x1E,
  Us = 0x1F,

  Xmt = 0x80,
  Rcv,
  Local,
  Spcfy,
  Ctrl,
  CtrlLock,
  Home,
  Clear,
  Tab,
  TabSet,
  Eol,
  Eop,
  InsLine,
  DelLine,
  Return,
  Rtab,
  Skip,
  Up,
  Down,
  Left,
  Right,
  InsChar,
  DelChar,

  // Switches that only the keyboard's encoder sees. A keypad key is 80 hex plus its character.
  Shift = 0xA0,
  ShiftLock,
  PadComma = 0xAC,
  PadMinus,
  PadPoint,
  Pad0 = 0xB0,
  Pad9 = 0xB9,

  // Keys that only other families have follow from C0 hex.

  // The B9351's and the Sanders 620's, which have BREAK and PRINT too.
  FrameSend = 0xD0,
  PrintAll,
  Report,
  Enquire,
  Repeat,
  Error,
  Reset,
  Disconnect,
  Vtab,
  TabDel,
  Monitor,
  Erase,
  Format,
  Type,
  Conv,

  // The M46-102's. No key from F0 hex up repeats.
  LineFeed = 0xEE,
  Rubout,
  Remote = 0xF0,
  Break,
  Print,
  HereIs,
  Eot,
  Esc,
  Bfk1,
  Bfk2,
  ClearMemory,
};

constexpr Key character_key(char c) { return static_cast<Key>(c); }
constexpr bool is_encoder_switch(Key key) { return key >= Key::Shift && key <= Key::Pad9; }

// Names are matched in any letter case. Character keys other than ETX, GS, RS and US have none.
std::optional<Key> key_named(std::string_view name);
std::vector<std::string> key_names();

// The key's name, or its character as scenario text.
std::string name_of(Key key);

}  // namespace blockterm
