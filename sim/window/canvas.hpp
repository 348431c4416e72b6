// Puts frames on a window, centred and scaled by a whole number. Only the rows that changed are
// sent to the display, so a blinking cursor costs next to nothing, with or without a graphics card.
#pragma once

#include <memory>

#include "terminal/terminal.hpp"

struct SDL_Surface;
struct SDL_Window;

namespace blockterm {

class Canvas {
 public:
  // Throws CheckFailure if the window cannot be drawn on.
  explicit Canvas(SDL_Window& window);

  // The window was uncovered or resized, so the next show() paints all of it.
  void invalidate() { valid_ = false; }
  bool valid() const { return valid_; }

  // True if the picture differs from the last one.
  bool show(const Frame& picture);

 private:
  void take_row(const Frame& picture, int y);
  void paint(int first_row, int end_row);

  SDL_Window& window_;
  Frame shown_;
  std::unique_ptr<SDL_Surface, void (*)(SDL_Surface*)> pixels_;  // shown_, in colour
  bool valid_ = false;
};

}  // namespace blockterm
