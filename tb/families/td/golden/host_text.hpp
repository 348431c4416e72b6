// The text of one message from the host, decoded into editor commands.
#pragma once

#include <string>
#include <vector>

#include "families/td/golden/behaviour.hpp"
#include "families/td/golden/display.hpp"
#include "families/td/golden/job.hpp"
#include "families/td/golden/request.hpp"

namespace blockterm::golden {

class HostText {
 public:
  // The text starts: forms mode ends, and the page is cleared if an option says so.
  HostText(TextBehaviour behaviour, bool has_heading, Editor& editor);

  // Whether `c`, coming next, would count toward the page's capacity.
  bool takes_cell(char c) const;

  void character(char c, Display& display);
  void damaged_character(Editor& editor);
  void etx(Editor& editor);

  int origin() const { return origin_; }
  bool holds_receive() const { return holds_receive_; }
  const Request& request() const { return request_; }
  const std::vector<Job>& jobs() const { return jobs_; }
  bool in_sequence() const { return !sequence_.empty(); }

 private:
  char undelimited(char c) const;
  bool obey_sequence(Display& display);
  void end_sequence();
  void control(char c, bool after_cr, Display& display);
  void obey_dc2(Editor& editor) const;

  TextBehaviour behaviour_;
  TdSeries series_;
  Request request_;
  std::vector<Job> jobs_;
  int origin_;            // the cursor as the text began
  std::string sequence_;  // an unfinished sequence, with its prefix
  bool after_cr_ = false;
  bool holds_receive_ = false;
};

}  // namespace blockterm::golden
