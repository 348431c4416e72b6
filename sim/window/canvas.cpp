#include "window/canvas.hpp"

#include <SDL.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <string>
#include <string_view>

#include "output/png_image.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

std::array<std::uint32_t, 4> palette() {
  std::array<std::uint32_t, 4> pixels{};
  for (size_t level = 0; level < pixels.size(); ++level) {
    const Rgb colour = colour_of(static_cast<Level>(level));
    pixels[level] = colour[0] << 16 | colour[1] << 8 | colour[2];
  }
  return pixels;
}

const Level* row_of(const Frame& frame, int y) {
  return &frame.dots[static_cast<size_t>(y) * Frame::kWidth];
}

}  // namespace

Canvas::Canvas(SDL_Window& window)
    : window_(window),
      pixels_(SDL_CreateRGBSurfaceWithFormat(0, Frame::kWidth, Frame::kHeight, 32,
                                             SDL_PIXELFORMAT_RGB888),
              SDL_FreeSurface) {
  // Otherwise SDL goes through OpenGL, which redraws the whole window, perhaps in software.
  if (std::string_view(SDL_GetCurrentVideoDriver()) == "x11") {
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
  }
  if (!pixels_ || SDL_GetWindowSurface(&window_) == nullptr) {
    throw CheckFailure(std::string("cannot open a window: ") + SDL_GetError());
  }
  for (int y = 0; y < Frame::kHeight; ++y) take_row(shown_, y);
}

bool Canvas::show(const Frame& picture) {
  int first_row = Frame::kHeight;
  int end_row = 0;
  for (int y = 0; y < Frame::kHeight; ++y) {
    if (std::memcmp(row_of(picture, y), row_of(shown_, y), Frame::kWidth * sizeof(Level)) == 0) {
      continue;
    }
    take_row(picture, y);
    first_row = std::min(first_row, y);
    end_row = y + 1;
  }
  const bool changed = first_row < end_row;
  if (!valid_) {
    paint(0, Frame::kHeight);
  } else if (changed) {
    paint(first_row, end_row);
  }
  return changed;
}

void Canvas::take_row(const Frame& picture, int y) {
  static const std::array<std::uint32_t, 4> kPalette = palette();
  auto* const pixels = static_cast<std::uint32_t*>(pixels_->pixels) +
                       static_cast<size_t>(y) * pixels_->pitch / sizeof(std::uint32_t);
  for (int x = 0; x < Frame::kWidth; ++x) {
    shown_.at(x, y) = picture.at(x, y);
    pixels[x] = kPalette[static_cast<size_t>(picture.at(x, y))];
  }
}

void Canvas::paint(int first_row, int end_row) {
  SDL_Surface* const surface = SDL_GetWindowSurface(&window_);
  if (surface == nullptr) {  // for the next frame to try again
    valid_ = false;
    return;
  }
  const int scale = std::max(1, std::min(surface->w / Frame::kWidth, surface->h / Frame::kHeight));
  const SDL_Rect rows{0, first_row, Frame::kWidth, end_row - first_row};
  SDL_Rect place{(surface->w - scale * Frame::kWidth) / 2,
                 (surface->h - scale * Frame::kHeight) / 2 + scale * rows.y, scale * rows.w,
                 scale * rows.h};
  if (!valid_) SDL_FillRect(surface, nullptr, SDL_MapRGB(surface->format, 0, 0, 0));
  SDL_BlitScaled(pixels_.get(), &rows, surface, &place);
  valid_ = (valid_ ? SDL_UpdateWindowSurfaceRects(&window_, &place, 1)
                   : SDL_UpdateWindowSurface(&window_)) == 0;
}

}  // namespace blockterm
