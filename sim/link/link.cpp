#include "link/link.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <array>

namespace blockterm {
namespace {

using namespace std::chrono_literals;
using Kind = LinkFlags::Kind;

constexpr Duration kPauseWithinBanner = 50ms;

}  // namespace

Link::Link(LinkFlags flags, const SerialSettings& serial) : flags_(std::move(flags)) {
  if (flags_.kind == Kind::Connect) {
    name_ = flags_.address.text();
    attach(tcp_connect(flags_.address));
  } else if (flags_.kind == Kind::Serial) {
    name_ = flags_.device;
    attach(open_serial(flags_.device, serial));
  } else if (flags_.kind == Kind::Listen) {
    door_ = tcp_listen(flags_.address);
    name_ = local_address(door_).text();
    fmt::print("Listening on {}\n", name_);
  } else {
    PseudoTerminal pty = open_pseudo_terminal();
    door_ = std::move(pty.master);
    name_ = pty.path;
    fmt::print("Pseudo-terminal {}\n", name_);
  }
}

void Link::service(Duration timeout) {
  if (!peer_) return await_peer(timeout);
  const bool reads = !peer_finished_ && received_.size() < kBufferSize && !congested();
  const int wanted = (reads ? POLLIN : 0) | (flushed() ? 0 : POLLOUT);
  if (wanted == 0) return sleep_for(timeout);

  const int events = wait_for(peer_.get(), wanted, timeout);
  if ((events & (POLLHUP | POLLERR)) != 0) {
    peer_deaf_ = true;
    unsent_.clear();
  }
  if ((events & POLLOUT) != 0) write_some();
  if (!reads) return;
  if ((events & ~POLLOUT) != 0) read_some();
  if (banners_ && (peer_finished_ || wall_time() - last_read_ > kPauseWithinBanner)) {
    received_ += banners_->release();
  }
}

std::string Link::take(size_t most) {
  std::string taken = received_.substr(0, most);
  received_.erase(0, taken.size());
  return taken;
}

void Link::send(std::string_view bytes) {
  if (!peer_ || peer_deaf_ || bytes.empty()) return;
  if (telnet_) {
    telnet_->send(bytes);
  } else {
    unsent_ += bytes;
  }
  write_some();
}

Link::Sequel Link::hang_up() {
  peer_ = Descriptor();
  peer_finished_ = peer_deaf_ = false;
  unsent_.clear();
  if (flags_.once) return Sequel::Done;
  notice(door_ ? "the peer has closed; waiting for another on " + name_
               : "the link was lost: " + name_ + " has closed the connection");
  return door_ ? Sequel::Waiting : Sequel::Lost;
}

void Link::await_peer(Duration timeout) {
  if (flags_.kind != Kind::Pty) {
    if (wait_for(door_.get(), POLLIN, timeout) != 0) attach(tcp_accept(door_));
    return;
  }
  // Data without a peer is from one that has already come and gone.
  const int events = wait_for(door_.get(), POLLIN, {});
  if ((events & POLLHUP) != 0 && (events & POLLIN) == 0) return sleep_for(timeout);
  attach(Descriptor(fcntl(door_.get(), F_DUPFD_CLOEXEC, 0)));
}

void Link::attach(Descriptor peer) {
  peer_ = std::move(peer);
  if (!peer_ || flags_.framing != Framing::Telnet) return;
  telnet_.emplace(unsent_);
  if (!flags_.keep_banners) banners_.emplace();
}

void Link::read_some() {
  std::array<char, 4096> buffer{};
  const ssize_t count = read(peer_.get(), buffer.data(), buffer.size());
  if (count <= 0) {
    peer_finished_ = count == 0 || !would_block();
    return;
  }
  std::string bytes(buffer.data(), count);
  if (telnet_) bytes = telnet_->decode(bytes);
  received_ += banners_ ? banners_->pass(bytes) : bytes;
  last_read_ = wall_time();
}

void Link::write_some() {
  const ssize_t count = write(peer_.get(), unsent_.data(), unsent_.size());
  if (count >= 0) {
    unsent_.erase(0, count);
  } else if (!would_block()) {
    peer_deaf_ = true;
    unsent_.clear();
  }
}

}  // namespace blockterm
