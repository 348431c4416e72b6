#include "link/posix.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

namespace blockterm {

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

std::string with_errno(const std::string& what) { return what + ": " + std::strerror(errno); }

bool would_block() { return errno == EAGAIN || errno == EINTR; }

int wait_for(int descriptor, int events, Duration timeout) {
  pollfd request{descriptor, static_cast<short>(events), 0};
  const auto milliseconds = std::chrono::ceil<std::chrono::milliseconds>(timeout).count();
  return poll(&request, 1, static_cast<int>(milliseconds)) > 0 ? request.revents : 0;
}

Duration wall_time() {
  static const auto start = std::chrono::steady_clock::now();
  return std::chrono::duration_cast<Duration>(std::chrono::steady_clock::now() - start);
}

void notice(std::string_view text) { fmt::print(stderr, "blockterm: {}\n", text); }

}  // namespace blockterm
