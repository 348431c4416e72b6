// blockterm's terminals, for a test bench of your own. Link with blockterm::bench. library.md,
// among the installed documents, is the guide.
//
// Text, given or returned, is that of a scenario's quotes: "<SOH>1A<STX>HELLO<ETX><BCC>". A plain
// `<` is "<x3C>". Rows and columns count from 1.
#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>

namespace blockterm::bench {

// The call was refused for its arguments, and has done nothing.
class BadInput : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
  ~BadInput() override;
};

// The RTL differs from the golden model, the terminal broke the rules of its line, or a check in
// Terminal::run did not hold. That terminal can still be looked at, but every call that would act
// on it throws Failure again.
class Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  ~Failure() override;
};

enum class Engine {
  Both,    // the two below in lock step, compared after every stimulus
  Rtl,     // the Verilog, through its pins
  Golden,  // the C++ reference model, which is far faster
};

struct Cursor {
  int column;
  int row;
};

inline bool operator==(Cursor a, Cursor b) { return a.column == b.column && a.row == b.row; }
inline bool operator!=(Cursor a, Cursor b) { return !(a == b); }
inline std::ostream& operator<<(std::ostream& out, Cursor cursor) {
  return out << "column " << cursor.column << ", row " << cursor.row;
}

// One terminal from power-on, with a host at the other end of its line. A call that acts returns
// when the terminal has finished acting and answering; no simulated time passes between calls.
// Terminals are independent of each other. Use each from one thread at a time.
class Terminal {
 public:
  // `model` is one that `blockterm models` lists, and `options` are as in "baud=9600 address=2B".
  // If `waveform` names a file, the RTL's signals go there as FST, complete on destruction.
  explicit Terminal(std::string_view model, std::string_view options = "",
                    Engine engine = Engine::Both, std::string_view waveform = "");
  ~Terminal();

  // A terminal that was moved from throws std::logic_error until it is assigned to.
  Terminal(Terminal&& other) noexcept;
  Terminal& operator=(Terminal&& other) noexcept;

  // The line, character by character

  // The host sends these characters back to back.
  void host(std::string_view text);
  // Takes what the terminal has sent since the last reply, send or collect. A block check that is
  // right reads "<BCC>".
  std::string reply();

  // The same with bytes in the line's code, ASCII or EBCDIC, without parity.
  void host_bytes(std::string_view bytes);
  std::string reply_bytes();

  // The line, by the terminal's procedure. A wrong answer is a Failure.

  // Presses RCV if the terminal is in Local, and delivers one message.
  void send(std::string_view text);
  // Polls, or grants the terminal's bid, and acknowledges its message. Returns the message's text,
  // or nothing if none waits.
  std::optional<std::string> collect();

  // The keyboard, and time

  void type(std::string_view text);
  // Strikes each key in turn, as in "HOME XMT".
  void key(std::string_view names);
  void wait(std::chrono::microseconds time);

  // The screen

  // Without trailing blanks. Row 25 is the status line of a model that has one.
  std::string row(int number) const;
  Cursor cursor() const;
  // Whether it is lit, as in lamp("RCV").
  bool lamp(std::string_view name) const;

  // All the rest

  // Carries out scenario statements, one a line: any but `model`, `set` and `case`.
  void run(std::string_view statements);

 private:
  class Session;
  Session& session() const;

  std::unique_ptr<Session> session_;
};

}  // namespace blockterm::bench
