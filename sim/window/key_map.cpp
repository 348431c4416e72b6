#include "window/key_map.hpp"

#include <initializer_list>

#include "family_ui.hpp"

namespace blockterm {
namespace {

constexpr std::initializer_list<KeyBinding> kCommonBindings = {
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

template <class Bindings>
std::optional<Key> bound_key(const Bindings& bindings, SDL_Keycode pc_key, bool shift) {
  for (const KeyBinding& binding : bindings) {
    if (binding.pc_key == pc_key) return shift ? binding.shifted : binding.plain;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Key> terminal_key(const Model& model, SDL_Keycode pc_key, bool shift) {
  if (const std::optional<Key> key = bound_key(ui_of(model).keys, pc_key, shift)) return key;
  return bound_key(kCommonBindings, pc_key, shift);
}

}  // namespace blockterm
