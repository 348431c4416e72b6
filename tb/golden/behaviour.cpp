#include "golden/behaviour.hpp"

#include <map>

namespace blockterm::golden {
namespace {

Range range_named(const std::string& name) {
  static const std::map<std::string, Range> ranges = {{"standard", Range::Standard},
                                                      {"home-to-cursor", Range::HomeToCursor},
                                                      {"cursor-to-etx", Range::CursorToEtx},
                                                      {"cursor-to-gs", Range::CursorToGs},
                                                      {"whole-form", Range::WholeForm}};
  return ranges.at(name);
}

LineBehaviour line_of(const Configuration& options) {
  static const std::map<std::string, Discipline> disciplines = {
      {"multipoint", Discipline::Multipoint},
      {"point-to-point", Discipline::PointToPoint},
      {"switched", Discipline::Switched},
      {"ibm2260", Discipline::Ibm2260},
      {"ibm3270", Discipline::Ibm3270}};
  LineBehaviour line;
  line.discipline = disciplines.at(options.value("procedure"));
  line.synchronous = options.is("line", "sync");
  line.ebcdic = options.is("code", "ebcdic");
  if (line.discipline == Discipline::Ibm3270) {
    line.poll_address = options.value("poll-address").at(0);
    line.select_address = options.value("select-address").at(0);
    line.device_address = options.value("device-address").at(0);
    line.aid = options.on("aid");
    return line;
  }
  line.address = options.value("address");
  if (!options.is("group-select", "off")) line.group_select = options.value("group-select").at(0);
  if (!options.is("group-poll", "off")) line.group_poll = options.value("group-poll");
  if (!options.is("xmno", "off")) line.numbers = options.value("xmno");
  return line;
}

EditBehaviour edit_of(const Configuration& options) {
  EditBehaviour edit;
  edit.store_cr = options.on("store-cr");
  edit.upper_case_only = options.on("upper-case-only");
  edit.fixed_tabs = options.is("tabs", "fixed");
  edit.tab_identifier = options.on("tab-identifier");
  edit.field_overflow_inhibit = options.on("field-overflow-inhibit");
  return edit;
}

TextBehaviour text_of(const Configuration& options) {
  TextBehaviour text;
  text.delimiters = options.value("delimiters");
  text.store_etx = options.on("store-etx");
  text.lf_is_new_line = options.is("lf", "new-line");
  text.ignore_lf_after_cr = options.is("lf-after-cr", "ignore");
  text.dc1_clears_line = options.is("dc1", "clear-line");
  if (options.is("dc2", "space-right")) text.dc2 = Dc2::SpaceRight;
  if (options.is("dc2", "forms")) text.dc2 = Dc2::Forms;
  text.vt_sets_tab = options.is("vt", "set-tab");
  text.ff_clears_tabs = options.on("ff-clears-tabs");
  text.dle_is_prefix = options.is("print-code", "dle-p");
  text.soh_clears = options.on("soh-clears");
  text.stx_clears = options.on("stx-clears");
  return text;
}

}  // namespace

Switches switches_of(const Configuration& configuration) {
  Switches switches;
  switches.security_lock = configuration.on("security-lock");
  switches.saturation = configuration.on("saturation");
  switches.parity_defeat = configuration.on("parity-defeat");
  switches.monitor = configuration.on("monitor");
  return switches;
}

Behaviour behaviour_of(const Configuration& configuration) {
  Behaviour behaviour;
  behaviour.columns = configuration.model().columns;
  behaviour.rows = configuration.model().rows;
  behaviour.line = line_of(configuration);
  behaviour.edit = edit_of(configuration);
  behaviour.text = text_of(configuration);
  behaviour.switches = switches_of(configuration);
  behaviour.range = range_named(configuration.value("xmt-range"));
  behaviour.forms_range = range_named(configuration.value("forms-xmt-range"));
  behaviour.hold_receive = configuration.on("hold-receive");
  behaviour.cursor_blinks = configuration.on("cursor-blink");
  behaviour.has_keyboard = configuration.is("keyboard", "fitted");
  return behaviour;
}

}  // namespace blockterm::golden
