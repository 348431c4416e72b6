// Preloaded into a server that would listen on every interface, or at a fixed port. Each IPv4 bind
// goes to a free port of loopback, which it names on standard error.
#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cstdio>

extern "C" int bind(int socket, const sockaddr* address, socklen_t length) noexcept {
  if (address->sa_family != AF_INET) {
    return static_cast<int>(syscall(SYS_bind, socket, address, length));
  }
  sockaddr_in loopback{};
  loopback.sin_family = AF_INET;
  loopback.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  length = sizeof loopback;
  if (syscall(SYS_bind, socket, &loopback, length) != 0 ||
      getsockname(socket, reinterpret_cast<sockaddr*>(&loopback), &length) != 0) {
    return -1;
  }
  dprintf(STDERR_FILENO, "Bound to 127.0.0.1:%d\n", ntohs(loopback.sin_port));
  return 0;
}
