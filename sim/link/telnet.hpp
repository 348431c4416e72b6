// One Telnet connection in binary mode. What it has to send is appended to `to_peer`.
#pragma once

#include <memory>
#include <string>
#include <string_view>

struct telnet_t;

namespace blockterm {

class Telnet {
 public:
  // Starts by asking for binary mode in both directions.
  explicit Telnet(std::string& to_peer);
  Telnet(const Telnet&) = delete;
  Telnet& operator=(const Telnet&) = delete;

  // Returns the data among `bytes`, and answers the negotiations.
  std::string decode(std::string_view bytes);
  void send(std::string_view data);

 private:
  std::string& to_peer_;
  std::string decoded_;
  std::unique_ptr<telnet_t, void (*)(telnet_t*)> state_;
};

}  // namespace blockterm
