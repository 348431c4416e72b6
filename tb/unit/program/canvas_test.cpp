#include "window/canvas.hpp"

#include <SDL.h>
#include <gtest/gtest.h>

#include "output/png_image.hpp"

namespace blockterm {
namespace {

// A window in memory, with room for the picture three times as large and a border.
class WindowCanvas : public testing::Test {
 protected:
  static constexpr int kScale = 3, kLeft = 40, kTop = 30;
  static constexpr int kWidth = kScale * Frame::kWidth + 2 * kLeft;
  static constexpr int kHeight = kScale * Frame::kHeight + 2 * kTop;

  void SetUp() override {
    SDL_SetHintWithPriority(SDL_HINT_VIDEODRIVER, "dummy", SDL_HINT_OVERRIDE);
    ASSERT_EQ(SDL_Init(SDL_INIT_VIDEO), 0) << SDL_GetError();
    window_ = SDL_CreateWindow("", 0, 0, kWidth, kHeight, 0);
    ASSERT_NE(window_, nullptr) << SDL_GetError();
    for (size_t i = 0; i < picture_.dots.size(); ++i)
      picture_.dots[i] = static_cast<Level>(i % 7 % 4);
  }

  void TearDown() override { SDL_Quit(); }

  std::uint32_t& pixel(int x, int y) {
    const SDL_Surface& surface = *SDL_GetWindowSurface(window_);
    return static_cast<std::uint32_t*>(surface.pixels)[y * surface.pitch / 4 + x];
  }

  int wrong_pixels() {
    int wrong = 0;
    for (int y = -kTop; y < kHeight - kTop; ++y) {
      for (int x = -kLeft; x < kWidth - kLeft; ++x) {
        const bool inside =
            x >= 0 && x < kScale * Frame::kWidth && y >= 0 && y < kScale * Frame::kHeight;
        const Rgb colour = inside ? colour_of(picture_.at(x / kScale, y / kScale)) : Rgb{};
        const auto expected =
            static_cast<std::uint32_t>(colour[0] << 16 | colour[1] << 8 | colour[2]);
        wrong += (pixel(x + kLeft, y + kTop) & 0xFFFFFF) != expected;
      }
    }
    return wrong;
  }

  SDL_Window* window_ = nullptr;
  Frame picture_;
};

TEST_F(WindowCanvas, CentresThePictureAndFollowsItsChanges) {
  Canvas canvas(*window_);
  EXPECT_TRUE(canvas.show(picture_));
  EXPECT_EQ(wrong_pixels(), 0);
  EXPECT_FALSE(canvas.show(picture_));
  for (const int y : {0, 200, Frame::kHeight - 1}) {
    Level& dot = picture_.at(Frame::kWidth - 1, y);
    dot = dot == Level::Black ? Level::Bright : Level::Black;
    EXPECT_TRUE(canvas.show(picture_));
    EXPECT_EQ(wrong_pixels(), 0) << y;
  }
}

TEST_F(WindowCanvas, LeavesUnchangedRowsAloneUntilItIsInvalidated) {
  constexpr std::uint32_t kStain = 0x123456;
  Canvas canvas(*window_);
  canvas.show(picture_);
  pixel(0, 0) = pixel(kLeft, kTop) = kStain;
  picture_.at(0, 7) = Level::Bright;
  EXPECT_TRUE(canvas.show(picture_));
  EXPECT_EQ(wrong_pixels(), 2);

  canvas.invalidate();
  EXPECT_FALSE(canvas.valid());
  EXPECT_FALSE(canvas.show(picture_));
  EXPECT_TRUE(canvas.valid());
  EXPECT_EQ(wrong_pixels(), 0);
}

}  // namespace
}  // namespace blockterm
