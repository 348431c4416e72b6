// Removes the lines with which SIMH greets and dismisses a Telnet caller. They are meant for a
// person, and a terminal would obey them as text.
#pragma once

#include <string>
#include <string_view>

namespace blockterm {

class BannerFilter {
 public:
  // Returns what is certainly no banner, and holds what may be the start of one.
  std::string pass(std::string_view bytes);

  // Gives up what is held, for when nothing has followed it.
  std::string release();

 private:
  std::string held_;
  bool in_banner_ = false;
};

}  // namespace blockterm
