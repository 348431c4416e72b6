#include "failures/marked_picture.hpp"

#include <algorithm>

#include "output/png_image.hpp"

namespace blockterm {
namespace {

constexpr Rgb kOutline = {255, 0, 0};
constexpr std::uint8_t kTint = 110;
constexpr int kOutlineDots = 2;
constexpr Area kWholeFrame = {{0, 0}, Frame::kWidth, Frame::kHeight};

// Visits the index of each dot of the frame that lies in the area or within `margin` of it.
template <class Visit>
void for_each_dot(const Area& area, int margin, Visit visit) {
  const int right = std::min(area.corner.x + area.width + margin, Frame::kWidth);
  const int bottom = std::min(area.corner.y + area.height + margin, Frame::kHeight);
  for (int y = std::max(area.corner.y - margin, 0); y < bottom; ++y) {
    for (int x = std::max(area.corner.x - margin, 0); x < right; ++x) {
      visit(static_cast<size_t>(y) * Frame::kWidth + x);
    }
  }
}

Rgb tinted(Rgb colour) {
  const auto dimmed = static_cast<std::uint8_t>(colour[1] * 3 / 4);
  return {std::max(colour[0], kTint), dimmed, dimmed};
}

}  // namespace

std::string marked_picture(const Frame& frame, const std::vector<Area>& cells) {
  std::vector<Rgb> pixels = pixels_of(frame);
  for (const Area& cell : cells) {
    for_each_dot(cell, kOutlineDots, [&](size_t at) { pixels[at] = kOutline; });
  }
  for (const Area& cell : cells) {
    for_each_dot(cell, 0, [&](size_t at) { pixels[at] = tinted(colour_of(frame.dots[at])); });
  }
  return encode_png(pixels);
}

std::string marked_picture(Terminal* terminal, const std::vector<Area>& cells) {
  if (terminal == nullptr) return marked_picture(Frame{}, {kWholeFrame});
  try {
    return marked_picture(terminal->frame(), cells);
  } catch (const CheckFailure&) {
    return marked_picture(Frame{}, {kWholeFrame});
  }
}

}  // namespace blockterm
