// What a line procedure needs of a terminal of any family.
#pragma once

#include <string>
#include <string_view>

#include "golden/framing.hpp"
#include "golden/line_behaviour.hpp"

namespace blockterm::golden {

enum class Mode { Local, Receive, Transmit };

class LineStation {
 public:
  virtual ~LineStation() = default;

  virtual const LineBehaviour& line() const = 0;
  virtual Mode mode() const = 0;
  virtual void enter_receive() = 0;

  // The host wants to send, to this terminal or to everyone. False if it may not.
  virtual bool accept_call() = 0;
  virtual bool accept_broadcast() = 0;

  // A message being taken. Once it has been abandoned, its further text is passed over.
  virtual bool taking() const = 0;
  virtual void start_text(bool has_heading) = 0;
  virtual void take_text(const Character& character) = 0;
  virtual void take_etx(const Character& character) = 0;
  virtual bool end_text(bool good_block) = 0;  // false if the host must repeat it
  virtual void abandon_text() = 0;

  // The waiting message and its transmission number, which is empty when numbers are off.
  virtual const std::string& message() const = 0;
  virtual std::string number() const = 0;
  virtual void message_acknowledged() = 0;

  virtual void send(std::string_view characters) = 0;  // ASCII
  void send(char character) { send(std::string_view(&character, 1)); }

  // In the line's code. A block starts with SOH or STX, and gets its ETX and check here.
  virtual void send_block(std::string_view block) = 0;

  // A two-character bisync reply, whose second character is already in the line's code.
  virtual void send_after_dle(char reply) = 0;

  // A block that a burst calls for is still going out during the rest of that burst.
  virtual bool sending_block() const = 0;
};

}  // namespace blockterm::golden
