#include "window/key_map.hpp"

#include <initializer_list>

namespace blockterm {
namespace {

struct Binding {
  SDL_Keycode pc_key;
  Key plain;
  Key shifted = plain;
};

constexpr std::initializer_list<Binding> kBindings = {
    {SDLK_F2, Key::Local},
    {SDLK_F3, Key::Rcv},
    {SDLK_F4, Key::Xmt},
    {SDLK_KP_ENTER, Key::Xmt},
    {SDLK_F5, Key::Spcfy},
    {SDLK_F6, Key::Us},
    {SDLK_F7, Key::Rs},
    {SDLK_F8, Key::Gs},
    {SDLK_F9, Key::Etx},
    {SDLK_F10, Key::Skip},
    {SDLK_F11, Key::Rtab},
    {SDLK_ESCAPE, Key::Ctrl, Key::CtrlLock},
    {SDLK_HOME, Key::Home, Key::Clear},
    {SDLK_END, Key::Eol, Key::Eop},
    {SDLK_TAB, Key::Tab, Key::Rtab},
    {SDLK_PAGEUP, Key::TabSet},
    {SDLK_PAGEDOWN, Key::InsLine, Key::DelLine},
    {SDLK_INSERT, Key::InsChar},
    {SDLK_DELETE, Key::DelChar},
    {SDLK_BACKSPACE, Key::Left},
    {SDLK_RETURN, Key::Return},
    {SDLK_UP, Key::Up},
    {SDLK_DOWN, Key::Down},
    {SDLK_LEFT, Key::Left},
    {SDLK_RIGHT, Key::Right},
};

// Where the M46-102 differs.
constexpr std::initializer_list<Binding> kM46Bindings = {
    {SDLK_F3, Key::Remote},
    {SDLK_F5, Key::Print},
    {SDLK_F6, Key::LineFeed},
    {SDLK_F7, Key::Esc},
    {SDLK_F8, Key::HereIs, Key::Eot},
    {SDLK_F10, Key::Bfk1, Key::Bfk2},
    {SDLK_F11, Key::Break},
    {SDLK_PAGEUP, Key::TabSet, Key::ClearMemory},
    {SDLK_BACKSPACE, Key::Left, Key::Rubout},
    {SDLK_LEFT, Key::Left, Key::Rubout},
};

std::optional<Key> bound_key(std::initializer_list<Binding> bindings, SDL_Keycode pc_key,
                             bool shift) {
  for (const Binding& binding : bindings) {
    if (binding.pc_key == pc_key) return shift ? binding.shifted : binding.plain;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Key> terminal_key(Family family, SDL_Keycode pc_key, bool shift) {
  if (family == Family::M46) {
    if (const std::optional<Key> key = bound_key(kM46Bindings, pc_key, shift)) return key;
  }
  return bound_key(kBindings, pc_key, shift);
}

}  // namespace blockterm
