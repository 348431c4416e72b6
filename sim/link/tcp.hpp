// Non-blocking TCP sockets. What the network refuses is a CheckFailure.
#pragma once

#include <string>
#include <string_view>

#include "link/posix.hpp"

namespace blockterm {

struct TcpAddress {
  std::string host;
  int port = 0;

  std::string text() const;
};

// HOST:PORT, with an IPv6 address in brackets. To listen, the port may be 0, and the host may be
// left out for loopback. Throws InputError.
TcpAddress parse_tcp_address(std::string_view text, bool to_listen);

// Holds nothing if a stop was requested meanwhile.
Descriptor tcp_connect(const TcpAddress& address);

Descriptor tcp_listen(const TcpAddress& address);
TcpAddress local_address(const Descriptor& socket);

// Holds nothing if nobody has called.
Descriptor tcp_accept(const Descriptor& listener);

}  // namespace blockterm
