// The flags with which `live` and `host` choose their link.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "link/tcp.hpp"

namespace blockterm {

enum class Framing { Raw, Telnet, Hercules };

struct LinkFlags {
  enum class Kind { Connect, Listen, Pty, Serial };

  std::optional<Kind> kind;
  TcpAddress address;
  std::string device;
  Framing framing = Framing::Raw;
  bool keep_banners = false;
  bool once = false;

  std::vector<Argument> arguments();

  // Throws InputError unless a link was chosen.
  void check() const;

 private:
  void choose(Kind chosen);
};

}  // namespace blockterm
