// All that the operator sees: the window on the pages, the cursor apart from the data comm pointer,
// and the status line. A TD820 is the case of one page that fills the window.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "families/td/golden/editor.hpp"
#include "families/td/golden/scratchpad.hpp"

namespace blockterm::golden {

class Display {
 public:
  Display(const Layout& layout, const EditBehaviour& behaviour);

  const Layout& layout() const { return layout_; }
  const Editor& editor() const { return editor_; }
  Editor& editor() { return editor_; }
  const Scratchpad& scratchpad() const { return scratchpad_; }
  Scratchpad& scratchpad() { return scratchpad_; }

  // Registers come into force.
  void configure(const Layout& layout, const EditBehaviour& behaviour);

  // While the host's text acts, the editor works at the data comm pointer.
  void give_editor_to_host(bool host);
  bool pointer_apart() const { return other_place_.has_value(); }
  void select_page(int number);
  int page_selections() const { return page_selections_; }
  void bring_cursor_to_pointer();

  void turn_page(int step);
  void advance();  // by a page or by a screen, as the options say
  void scroll_up();
  void scroll_down();

  // Due after every command: the window and the page number follow the cursor.
  void follow_cursor();

  std::string memory() const;
  std::vector<std::string> window() const;
  int top_line() const { return top_; }
  int cursor_line() const;

 private:
  Place cursor() const;
  void move_to_line(int line, int column);

  Layout layout_;
  Editor editor_;
  Scratchpad scratchpad_;
  int top_ = 0;
  int numbered_page_ = 0;  // the one that the status line last named
  int page_selections_ = 0;
  bool host_acts_ = false;
  std::optional<Place> other_place_;  // of cursor and pointer, the one that the editor is not at
};

}  // namespace blockterm::golden
