#include "link/link_flags.hpp"

#include <algorithm>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm {
namespace {

constexpr const char* kLinks = "--connect, --listen, --pty and --serial";

Framing framing_named(const std::string& name) {
  const std::vector<std::string> names = {"raw", "telnet", "hercules"};
  const auto found = std::find(names.begin(), names.end(), to_lower(name));
  if (found == names.end()) {
    throw InputError("unknown framing '" + name + "'" + did_you_mean(name, names) +
                     "; the framings are raw, telnet, hercules");
  }
  return static_cast<Framing>(found - names.begin());
}

}  // namespace

std::vector<Argument> LinkFlags::arguments() {
  return {
      {"--connect", "HOST:PORT", "Call the peer over TCP",
       [this](const std::string& text) {
         choose(Kind::Connect);
         address = parse_tcp_address(text, false);
       }},
      {"--listen", "[ADDR:]PORT", "Wait for the peer's call, on loopback unless ADDR is given",
       [this](const std::string& text) {
         choose(Kind::Listen);
         address = parse_tcp_address(text, true);
       }},
      {"--pty", "", "Make a pseudo-terminal for the peer to open, and print its path",
       [this](const std::string&) { choose(Kind::Pty); }},
      {"--serial", "DEV", "Use a serial device, at the configured rate",
       [this](const std::string& path) {
         choose(Kind::Serial);
         device = path;
       }},
      {"--framing", "NAME", "What the link carries: raw (default), telnet, or for `live` hercules",
       [this](const std::string& name) { framing = framing_named(name); }},
      flag("--keep-banners", "With telnet, pass on SIMH's connect and close banners", keep_banners),
      flag("--once", "Exit with status 0 when the peer closes", once),
  };
}

void LinkFlags::check() const {
  if (!kind) throw InputError(std::string("one of ") + kLinks + " is required");
  if (keep_banners && framing != Framing::Telnet) {
    throw InputError("--keep-banners needs --framing telnet");
  }
}

void LinkFlags::choose(Kind chosen) {
  if (kind) throw InputError(std::string("only one of ") + kLinks + " may be given");
  kind = chosen;
}

}  // namespace blockterm
