// What the options mean to the golden model, read once from their names.
#pragma once

#include <optional>
#include <string>

#include "common/configuration.hpp"

namespace blockterm::golden {

enum class Discipline { Multipoint, PointToPoint, Switched, Ibm2260, Ibm3270 };
enum class Range { Standard, HomeToCursor, CursorToEtx, CursorToGs, WholeForm };
enum class Dc2 { None, SpaceRight, Forms };

struct LineBehaviour {
  Discipline discipline = Discipline::Multipoint;
  bool synchronous = false;
  bool ebcdic = false;
  std::string address;
  std::optional<char> group_select;
  std::optional<std::string> group_poll;
  std::string numbers;  // the two transmission numbers, or none
  char poll_address = 0;
  char select_address = 0;
  char device_address = 0;
  bool aid = false;
};

struct EditBehaviour {
  bool store_cr = false;
  bool upper_case_only = false;
  bool fixed_tabs = false;
  bool tab_identifier = false;
  bool field_overflow_inhibit = false;
};

struct TextBehaviour {
  std::string delimiters;
  bool store_etx = false;
  bool lf_is_new_line = false;
  bool ignore_lf_after_cr = false;
  bool dc1_clears_line = false;
  Dc2 dc2 = Dc2::None;
  bool vt_sets_tab = false;
  bool ff_clears_tabs = false;
  bool dle_is_prefix = false;
  bool soh_clears = false;
  bool stx_clears = false;
};

struct Switches {
  bool security_lock = false;
  bool saturation = false;
  bool parity_defeat = false;
  bool monitor = false;
};

struct Behaviour {
  int columns = 0;
  int rows = 0;
  LineBehaviour line;
  EditBehaviour edit;
  TextBehaviour text;
  Switches switches;
  Range range = Range::Standard;
  Range forms_range = Range::Standard;
  bool hold_receive = false;
  bool cursor_blinks = false;
  bool has_keyboard = false;
};

Behaviour behaviour_of(const Configuration& configuration);
Switches switches_of(const Configuration& configuration);

}  // namespace blockterm::golden
