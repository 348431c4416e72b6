#include "output/progress.hpp"

#include <fmt/core.h>

#include <chrono>
#include <system_error>
#include <utility>

#include "link/posix.hpp"
#include "output/status_line.hpp"

namespace blockterm {

Progress::Progress(std::string state) : state_(std::move(state)) {
  if (!has_status_line()) return;
  try {
    drawer_ = std::thread([this] { draw_until_ended(); });
  } catch (const std::system_error& error) {
    notice(fmt::format("cannot show progress: {}", error.what()));
  }
}

Progress::~Progress() {
  if (!drawer_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    ended_ = true;
  }
  ending_.notify_one();
  drawer_.join();
  clear_status();
}

void Progress::update(std::string state) {
  const std::lock_guard lock(mutex_);
  state_ = std::move(state);
}

void Progress::draw_until_ended() {
  using namespace std::chrono_literals;
  constexpr auto kQuietStart = 2000ms, kInterval = 250ms;
  const auto start = std::chrono::steady_clock::now();
  std::unique_lock lock(mutex_);
  for (auto pause = kQuietStart; !ending_.wait_for(lock, pause, [this] { return ended_; });
       pause = kInterval) {
    const auto seconds = (std::chrono::steady_clock::now() - start) / 1s;
    const std::string line = fmt::format("[{}:{:02}] {}", seconds / 60, seconds % 60, state_);
    lock.unlock();
    show_status(line);
    lock.lock();
  }
}

}  // namespace blockterm
