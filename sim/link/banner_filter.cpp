#include "link/banner_filter.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace blockterm {
namespace {

constexpr std::array<std::string_view, 2> kOpenings = {"\n\r\nConnected to the ",
                                                       "\r\nDisconnected from the "};
constexpr std::string_view kClosing = "\r\n\n";
constexpr size_t kLongestBanner = 160;

bool begins_an_opening(std::string_view text) {
  return std::any_of(kOpenings.begin(), kOpenings.end(),
                     [text](std::string_view each) { return each.substr(0, text.size()) == text; });
}

}  // namespace

std::string BannerFilter::pass(std::string_view bytes) {
  std::string passed;
  for (const char byte : bytes) {
    held_ += byte;
    if (!in_banner_) {
      for (; !begins_an_opening(held_); held_.erase(0, 1)) passed += held_.front();
      in_banner_ = std::find(kOpenings.begin(), kOpenings.end(), held_) != kOpenings.end();
    } else if (held_.find(kClosing) != std::string::npos) {
      held_.clear();
      in_banner_ = false;
    } else if (held_.size() > kLongestBanner) {
      in_banner_ = false;
      passed += release();
    }
  }
  return passed;
}

std::string BannerFilter::release() { return in_banner_ ? "" : std::exchange(held_, {}); }

}  // namespace blockterm
