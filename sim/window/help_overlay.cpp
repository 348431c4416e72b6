#include "window/help_overlay.hpp"

#include <array>
#include <string_view>

#include "terminal/font.hpp"

namespace blockterm {
namespace {

constexpr int kCellWidth = 8, kCellHeight = 18, kColumns = 72, kMargin = 14;

// Text between braces is bright. A brace takes no cell.
using Lines = std::array<std::string_view, 20>;

constexpr Lines kLines = {
    "{KEYS}                                                 {F1} closes this page",
    "",
    "{F2}   LOCAL  edit the page         {Tab}         TAB      next field",
    "{F3}   RCV    let the host send     {Shift+Tab}   RTAB     field before",
    "{F4}   XMT    send to the host      {Page Up}     TABSET   set or clear",
    "{F5}   SPCFY  send the position     {Home}        HOME",
    "{F6}   US     start a field         {Shift+Home}  CLEAR    page or fields",
    "{F7}   RS     end a field           {End}         EOL      clear the line",
    "{F8}   GS     start one, justified  {Shift+End}   EOP      clear the rest",
    "{F9}   ETX    end of text           {Insert}      INSCHAR",
    "{F10}  SKIP   search                {Delete}      DELCHAR",
    "{F11}  RTAB   field before          {Page Down}   INSLINE",
    "{Esc}  CTRL   with Shift, its lock  {Shift+PgDn}  DELLINE",
    "",
    "{Enter}         RETURN              {Backspace}   LEFT",
    "{Keypad Enter}  XMT                 {Arrows}      move the cursor",
    "",
    "{Ctrl+V} or {Shift+Insert} pastes.    {F12} saves a screenshot.",
    "",
    "Nothing is sent until {XMT}. If the ENQ lamp lights, press {RCV}.",
};

constexpr Lines kM46Lines = {
    "{KEYS}                                                 {F1} closes this page",
    "",
    "{F2}   LOCAL    edit the page       {Tab}         TAB      next field",
    "{F3}   REMOTE   talk to the host    {Home}        HOME",
    "{F4}   XMT      ask to be read      {Shift+Home}  CLEAR    page or fields",
    "{F5}   PRINT    ask for a print     {Shift+PgUp}  CLEARMEM everything",
    "{F6}   LF                           {End}         EOL      clear the line",
    "{F7}   ESC                          {Shift+End}   EOP      clear the rest",
    "{F8}   HEREIS   with Shift, EOT     {Insert}      INSCHAR",
    "{F9}   ETX      end of text         {Delete}      DELCHAR",
    "{F10}  BFK1     with Shift, BFK2    {Page Down}   INSLINE",
    "{F11}  BREAK                        {Shift+PgDn}  DELLINE",
    "{Esc}  CTRL     before its key",
    "",
    "{Enter}         RETURN              {Backspace}   LEFT     Shift: RUBOUT",
    "{Keypad Enter}  XMT                 {Arrows}      move the cursor",
    "",
    "{Ctrl+V} or {Shift+Insert} pastes.    {F12} saves a screenshot.",
    "",
    "In full duplex a key shows only when the host sends it back.",
};

constexpr Lines kB9351Lines = {
    "{KEYS}                                                 {F1} closes this page",
    "",
    "{F2}   KEYBOARD                     {Tab}         TAB",
    "{F4}   SEND   from the cursor       {Page Up}     TAB SET",
    "{F6}   US     start a field         {Home}        TOP OF FORM",
    "{F7}   RS     end a field           {Shift+Home}  CLEAR",
    "{F8}   GS     end what is sent      {Insert}      INSERT   then its key",
    "{F10}  next field                   {Delete}      DELETE",
    "{Up}   BACK LINE                    {Page Down}   insert a line",
    "{Left} BACK SPACE                   {Shift+PgDn}  delete the line",
    "",
    "{Esc}, then:",
    "{F} frame send   {P} PRINT     {A} print all    {T} REPORT     {Q} ENQ",
    "{R} REPEAT       {E} ERROR     {X} reset        {B} BREAK      {D} DISCONNECT",
    "{V} variable tab {Z} TAB DELETE               {M} next monitor",
    "{Space} erases; by itself it passes over a character.",
    "",
    "",
    "",
    "{Ctrl+V} or {Shift+Insert} pastes.    {F12} saves a screenshot.",
};

constexpr Lines kSandersLines = {
    "{KEYS}                                                 {F1} closes this page",
    "",
    "{F2}   unlock the keyboard          {Tab}         horizontal tab",
    "{F4}   send                         {Home}        reset the cursor",
    "{F6}   start delta                  {Shift+Home}  clear",
    "{F7}   stop delta                   {Right}       front space",
    "{F9}   ETX                          {Left}        back space",
    "{F10}  next field",
    "",
    "{Esc}, then:",
    "{O} format mode  {Y} type mode   {C} conversation mode",
    "{P} hard copy    {V} vertical tab",
    "{E} ERROR        {X} reset       {B} BREAK",
    "",
    "",
    "",
    "",
    "",
    "",
    "{Ctrl+V} or {Shift+Insert} pastes.    {F12} saves a screenshot.",
};

const Lines& lines_of(Family family) {
  if (family == Family::B9351) return kB9351Lines;
  if (family == Family::Sanders620) return kSandersLines;
  return family == Family::M46 ? kM46Lines : kLines;
}

void draw_character(Frame& frame, int left, int top, char character, Level level) {
  constexpr int kGlyphWidth = 5;
  const Glyph& rows = glyph(character);
  for (size_t line = 0; line < 2 * rows.size(); ++line) {
    for (int dot = 0; dot < kGlyphWidth; ++dot) {
      const bool lit = (rows[line / 2] >> (kGlyphWidth - 1 - dot) & 1) != 0;
      if (lit) frame.at(left + 1 + dot, top + 2 + static_cast<int>(line)) = level;
    }
  }
}

}  // namespace

void draw_help(Frame& frame, Family family) {
  constexpr int kWidth = kColumns * kCellWidth, kHeight = int{kLines.size()} * kCellHeight;
  constexpr int kLeft = (Frame::kWidth - kWidth) / 2, kTop = 2 * kCellHeight;
  const auto fill = [&frame](int margin, Level level) {
    for (int y = kTop - margin; y < kTop + kHeight + margin; ++y) {
      for (int x = kLeft - margin; x < kLeft + kWidth + margin; ++x) frame.at(x, y) = level;
    }
  };
  for (Level& dot : frame.dots) dot = dot == Level::Black ? dot : Level::Dim;
  fill(kMargin, Level::Normal);
  fill(kMargin - 2, Level::Black);

  int y = kTop;
  for (const std::string_view line : lines_of(family)) {
    int x = kLeft;
    Level level = Level::Normal;
    for (const char character : line) {
      if (character == '{' || character == '}') {
        level = character == '{' ? Level::Bright : Level::Normal;
      } else {
        draw_character(frame, x, y, character, level);
        x += kCellWidth;
      }
    }
    y += kCellHeight;
  }
}

}  // namespace blockterm
