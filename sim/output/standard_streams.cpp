#include "output/standard_streams.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>

#include "link/posix.hpp"
#include "output/output_file.hpp"
#include "output/status_line.hpp"
#include "support/stop_request.hpp"

namespace blockterm {
namespace {

struct StandardStream {
  int descriptor;
  int error = 0;  // the errno of the first failure
};

StandardStream standard_output{STDOUT_FILENO};
StandardStream standard_error{STDERR_FILENO};

void note_failure(StandardStream& stream, int error) {
  if (stream.error == 0) stream.error = error;
  if (&stream == &standard_output) request_stop();
}

// A reader may take its time, but not hold up a program that has been told to stop.
bool await_room(int descriptor) {
  constexpr Duration kPatience = std::chrono::seconds(2);
  for (;;) {
    const bool stopping = stop_requested();
    if (wait_for(descriptor, POLLOUT, kPatience) != 0) return true;
    if (stopping) return false;
  }
}

ssize_t write_to_stream(void* cookie, const char* bytes, size_t count) {
  StandardStream& stream = *static_cast<StandardStream*>(cookie);
  const int callers_errno = errno;
  const StatusAside aside(stream.descriptor, {bytes, count});
  for (size_t done = 0; done < count && stream.error == 0;) {
    if (!await_room(stream.descriptor)) {
      note_failure(stream, ETIMEDOUT);
      break;
    }
    const ssize_t written =
        write(stream.descriptor, bytes + done, std::min<size_t>(count - done, PIPE_BUF));
    if (written >= 0) {
      done += written;
    } else if (!would_block()) {
      note_failure(stream, errno);
    }
  }
  errno = callers_errno;
  return static_cast<ssize_t>(count);
}

void replace_stream(FILE*& file, StandardStream& stream, int buffering) {
  FILE* watched = fopencookie(&stream, "w", {nullptr, write_to_stream, nullptr, nullptr});
  if (watched == nullptr) return;
  std::setvbuf(watched, nullptr, buffering, 0);
  file = watched;
}

// A closed one's number would go to the next file that is opened, and so would all that is printed.
// The stand-in cannot be read or written.
void occupy_closed_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(descriptor, F_GETFD) < 0) open("/", O_PATH);
  }
}

}  // namespace

void watch_standard_streams() {
  occupy_closed_descriptors();
  replace_stream(stdout, standard_output, isatty(STDOUT_FILENO) != 0 ? _IOLBF : _IOFBF);
  replace_stream(stderr, standard_error, _IONBF);
}

void check_output_has_reader() {
  if ((wait_for(STDOUT_FILENO, 0, {}) & POLLERR) != 0) note_failure(standard_output, EPIPE);
}

void require_whole_output() {
  std::fflush(stdout);
  if (standard_output.error != 0) {
    refuse_to_write("standard output", std::strerror(standard_output.error));
  }
}

}  // namespace blockterm
