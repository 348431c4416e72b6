#include "host/pager.hpp"

#include <algorithm>
#include <utility>

#include "host/page_text.hpp"

namespace blockterm {

using namespace ascii;

constexpr PageSize kSmallestPage = {32, 2};

Pager::Pager(const Configuration& configuration)
    : width_(visible_page(configuration, kSmallestPage).columns),
      height_(visible_page(configuration, kSmallestPage).rows - 1),
      delimiters_(configuration.value("delimiters")),
      highlight_end_(highlight_end(configuration)),
      dc1_holds_receive_(configuration.is("dc1", "hold-receive")) {}

void Pager::print(std::string_view bytes) {
  for (const char byte : bytes) take(byte);
}

void Pager::print_line(std::string_view text) {
  if (!lines_.back().empty()) lines_.emplace_back();
  escape_ = Escape::None;
  print(text);
  take(LF);
}

void Pager::echo(std::string_view line) {
  escape_ = Escape::None;
  if (lines_.back().empty()) print("> ");
  print(line);
  take(LF);
}

// Of a UTF-8 character, only the first byte takes a cell.
void Pager::take(char byte) {
  constexpr size_t kTabWidth = 8;
  const auto code = static_cast<unsigned char>(byte);
  const bool printing = code >= ' ' && code < DEL;
  const Escape escape = std::exchange(escape_, byte == ESC ? Escape::Started : Escape::None);
  if (printing && escape != Escape::None) {
    if (escape == Escape::Started ? byte == '[' : byte < '@') escape_ = Escape::Parameters;
  } else if (printing) {
    put(delimiters_.find(byte) == std::string::npos ? byte : '?');
  } else if (byte == LF) {
    lines_.emplace_back();
  } else if (byte == HT) {
    do {
      put(' ');
    } while (lines_.back().size() % kTabWidth != 0);
  } else if (byte != CR && byte != ESC && (code & 0xC0) != 0x80) {
    put('?');
  }
}

void Pager::put(char character) {
  if (lines_.back().size() == width_) lines_.emplace_back();
  lines_.back() += character;
}

// The terminal is left in Receive, so that late output can follow until the operator types.
std::string Pager::page() const {
  std::string text(1, FF);
  const size_t end = page_end();
  int row = 1;
  for (size_t i = end - std::min(end, height_); i < end; ++i, ++row) {
    if (!lines_[i].empty()) text += at(1, row) + lines_[i];
  }
  const int last_row = static_cast<int>(height_) + 1;
  text += at(1, last_row) + (more() ? reverse("MORE: press XMT ", highlight_end_) : "") +
          delimiters_.at(0);
  return text + forms_mode() + std::string(dc1_holds_receive_ ? 1 : 0, DC1);
}

size_t Pager::page_end() const { return std::min(line_count(), read_ + height_); }

// An unfinished line may still grow, so it does not count as read.
void Pager::turn_page(size_t end) {
  read_ = std::max(read_, std::min(end, lines_.size() - 1));
  for (; read_ > height_; --read_) lines_.pop_front();
}

}  // namespace blockterm
