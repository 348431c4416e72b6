#include "golden/key_encoder.hpp"

#include <algorithm>
#include <map>
#include <string_view>

namespace blockterm::golden {
namespace {

constexpr Duration kRepeatDelay = std::chrono::milliseconds(500);
constexpr int kRepeatsPerSecond = 12;
constexpr int kKeypadOffset = 0x80;

Key shifted(Key key) {
  static const std::map<Key, Key> functions = {{Key::Ctrl, Key::CtrlLock},
                                               {Key::Home, Key::Clear},
                                               {Key::Tab, Key::TabSet},
                                               {Key::Eol, Key::Eop},
                                               {Key::InsLine, Key::DelLine}};
  constexpr std::string_view kLower = R"(abcdefghijklmnopqrstuvwxyz`1234567890-=[]\;',./)";
  constexpr std::string_view kUpper = R"(ABCDEFGHIJKLMNOPQRSTUVWXYZ~!@#$%^&*()_+{}|:"<>?)";
  if (const auto found = functions.find(key); found != functions.end()) return found->second;
  const size_t legend = kLower.find(static_cast<char>(key));
  return legend == std::string_view::npos ? key : character_key(kUpper[legend]);
}

}  // namespace

int repeats_within(Key key, Duration held) {
  const bool top_row = key >= Key::Xmt && key <= Key::CtrlLock;
  if (top_row || key >= Key::Remote || held < kRepeatDelay) return 0;
  return 1 + static_cast<int>((held - kRepeatDelay) * kRepeatsPerSecond / std::chrono::seconds(1));
}

Key KeyEncoder::code_of(Key key) const {
  if (key >= Key::PadComma) return static_cast<Key>(static_cast<int>(key) - kKeypadOffset);
  return shift_ || shift_locked_ ? shifted(key) : key;
}

std::vector<Key> KeyEncoder::strike_first() {
  strobed_ = Duration::zero();
  return {held_.front().code};
}

std::vector<Key> KeyEncoder::move(Key key, bool down) {
  if (key == Key::Shift) {
    shift_ = down;
    return {};
  }
  if (key == Key::ShiftLock) {
    if (down && !shift_lock_down_) shift_locked_ = !shift_locked_;
    shift_lock_down_ = down;
    return {};
  }
  const auto found =
      std::find_if(held_.begin(), held_.end(), [key](const Held& held) { return held.key == key; });
  if (down && found == held_.end() && held_.size() < 2) {
    held_.push_back({key, code_of(key)});
    strobed_.reset();
    if (held_.size() == 1) return strike_first();
  } else if (!down && found != held_.end()) {
    const bool was_first = found == held_.begin();
    held_.erase(found);
    strobed_.reset();
    if (was_first && !held_.empty()) return strike_first();
  }
  return {};
}

std::vector<Key> KeyEncoder::wait(Duration duration) {
  if (!strobed_) return {};
  const Key code = held_.front().code;
  const int before = repeats_within(code, *strobed_);
  *strobed_ += duration;
  std::vector<Key> strokes(repeats_within(code, *strobed_) - before, code);
  return strokes;
}

}  // namespace blockterm::golden
