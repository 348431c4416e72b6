// What the text of one message from the host does to one monitor.
#pragma once

#include <string>

#include "families/stream/golden/monitor.hpp"
#include "golden/framing.hpp"

namespace blockterm::golden::stream {

enum class Sequel { Keyboard, Wait, Error, SelectiveSend, FrameSend, Print };

// The character that is stored for a key or code from 20 to 7E hex.
constexpr char folded(char code) { return code >= '`' ? static_cast<char>(code - ' ') : code; }

class MessageText {
 public:
  explicit MessageText(bool sanders) : sanders_(sanders) {}

  void take(const Character& character, Monitor& monitor);
  Sequel sequel() const { return sequel_; }

 private:
  void control(char code, Monitor& monitor);
  void escape(char code, Monitor& monitor);
  static void b9351_escape(char code, Monitor& monitor);

  bool sanders_;
  std::string sequence_;  // unfinished, from its ESC
  bool after_cr_ = false;
  Sequel sequel_ = Sequel::Keyboard;
};

}  // namespace blockterm::golden::stream
