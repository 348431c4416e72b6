// A program's output as pages: a scrolling transcript above one field for the next line of input.
// No line leaves the screen before the operator has pressed XMT with it in view.
#pragma once

#include <deque>
#include <string>
#include <string_view>

#include "terminal/configuration.hpp"

namespace blockterm {

class Pager {
 public:
  explicit Pager(const Configuration& configuration);

  // Of the output on a page.
  int width() const { return static_cast<int>(width_); }
  int height() const { return static_cast<int>(height_); }

  // Any bytes. Only printable ASCII reaches the page; escape sequences are dropped.
  void print(std::string_view bytes);
  // `text` on a line of its own.
  void print_line(std::string_view text);
  // What the operator typed, after the program's prompt if there is one.
  void echo(std::string_view line);
  // Nothing more should be printed until the operator has turned the page.
  bool full() const { return line_count() > read_ + 2 * height_; }
  bool more() const { return line_count() > read_ + height_; }
  bool empty() const { return line_count() == 0; }

  // The message that draws the page.
  std::string page() const;
  // How many lines there are up to the last on that page.
  size_t page_end() const;
  // The operator has read the lines before `end`, an earlier page_end(). Counts start afresh.
  void turn_page(size_t end);

 private:
  enum class Escape { None, Started, Parameters };

  size_t line_count() const { return lines_.size() - (lines_.back().empty() ? 1 : 0); }
  void take(char byte);
  void put(char character);

  size_t width_;
  size_t height_;
  std::string delimiters_;
  char highlight_end_;
  bool dc1_holds_receive_;
  std::deque<std::string> lines_{1};  // the last is unfinished
  size_t read_ = 0;
  Escape escape_ = Escape::None;
};

}  // namespace blockterm
