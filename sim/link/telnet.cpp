#include "link/telnet.hpp"

#include <array>
#include <cstddef>
#include <new>
#include <utility>

// This header uses size_t without declaring it.
#include <libtelnet.h>

namespace blockterm {
namespace {

// The peer may say that it echoes: that only keeps a client from echoing for itself.
constexpr std::array<telnet_telopt_t, 4> kOptions = {{
    {TELNET_TELOPT_BINARY, TELNET_WILL, TELNET_DO},
    {TELNET_TELOPT_SGA, TELNET_WILL, TELNET_DO},
    {TELNET_TELOPT_ECHO, TELNET_WONT, TELNET_DO},
    {-1, 0, 0},
}};

}  // namespace

Telnet::Telnet(std::string& to_peer) : to_peer_(to_peer), state_(nullptr, telnet_free) {
  const auto on_event = [](telnet_t*, telnet_event_t* event, void* context) {
    auto& self = *static_cast<Telnet*>(context);
    if (event->type == TELNET_EV_DATA) self.decoded_.append(event->data.buffer, event->data.size);
    if (event->type == TELNET_EV_SEND) self.to_peer_.append(event->data.buffer, event->data.size);
  };
  state_.reset(telnet_init(kOptions.data(), on_event, 0, this));
  if (!state_) throw std::bad_alloc();
  telnet_negotiate(state_.get(), TELNET_WILL, TELNET_TELOPT_BINARY);
  telnet_negotiate(state_.get(), TELNET_DO, TELNET_TELOPT_BINARY);
}

std::string Telnet::decode(std::string_view bytes) {
  telnet_recv(state_.get(), bytes.data(), bytes.size());
  return std::exchange(decoded_, {});
}

void Telnet::send(std::string_view data) { telnet_send(state_.get(), data.data(), data.size()); }

}  // namespace blockterm
