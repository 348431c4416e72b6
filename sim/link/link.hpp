// A byte stream to one peer at a time. Reading stops while either buffer is full, which holds the
// peer back without losing anything.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "link/banner_filter.hpp"
#include "link/link_flags.hpp"
#include "link/telnet.hpp"
#include "link/tty.hpp"

namespace blockterm {

class Link {
 public:
  // Prints where it waits, if it does. Throws InputError or CheckFailure.
  Link(LinkFlags flags, const SerialSettings& serial);

  // Accepts, reads and writes what it can, after waiting up to `timeout` for the chance.
  void service(Duration timeout);

  bool connected() const { return static_cast<bool>(peer_); }
  // Removes up to `most` bytes from those received.
  std::string take(size_t most = std::string::npos);
  // Without a peer that listens, the bytes are dropped, as on an open line.
  void send(std::string_view bytes);

  // The peer is not reading: nothing more should be done that leads to sending.
  bool congested() const { return unsent_.size() >= kBufferSize; }
  bool flushed() const { return unsent_.empty(); }
  // The peer has sent its last byte, and that has been taken. It may still be listening.
  bool exhausted() const { return peer_finished_ && received_.empty(); }

  // Lets go of an exhausted peer, and says what follows: --once is satisfied, the link waits for
  // another peer, or it is lost. In the last two cases it prints a line.
  enum class Sequel { Done, Waiting, Lost };
  Sequel hang_up();

 private:
  static constexpr size_t kBufferSize = size_t{64} << 10;

  void await_peer(Duration timeout);
  void attach(Descriptor peer);
  void read_some();
  void write_some();

  LinkFlags flags_;
  std::string name_;
  Descriptor door_;  // where peers arrive: a listening socket or a pseudo-terminal's master
  Descriptor peer_;
  std::string received_;
  std::string unsent_;
  std::optional<Telnet> telnet_;
  std::optional<BannerFilter> banners_;
  Duration last_read_{};
  bool peer_finished_ = false;
  bool peer_deaf_ = false;
};

}  // namespace blockterm
