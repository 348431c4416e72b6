#include "families/m46/golden/m46.hpp"

#include <map>
#include <optional>
#include <stdexcept>
#include <utility>

#include "families/m46/golden/page.hpp"
#include "families/m46/golden/picture.hpp"
#include "golden/key_encoder.hpp"
#include "support/ascii.hpp"

namespace blockterm {
namespace m46 {
namespace {

using namespace ascii;

constexpr int kBellColumn = 71;

std::optional<char> code_of(Key key) {
  static const std::map<Key, char> named = {
      {Key::Return, CR},   {Key::LineFeed, LF}, {Key::Tab, HT},     {Key::Rubout, DEL},
      {Key::Esc, ESC},     {Key::HereIs, ENQ},  {Key::Eot, EOT},    {Key::Xmt, XMIT},
      {Key::Print, PRINT}, {Key::Home, HOME},   {Key::Up, UP},      {Key::Down, DOWN},
      {Key::Left, LEFT},   {Key::Right, RIGHT}, {Key::Clear, CS},   {Key::ClearMemory, CM},
      {Key::Eol, EEOL},    {Key::Eop, EEOP},    {Key::InsChar, IC}, {Key::DelChar, DC},
      {Key::InsLine, IL},  {Key::DelLine, DL},  {Key::Bfk1, BFK1},  {Key::Bfk2, BFK2}};
  if (const auto found = named.find(key); found != named.end()) return found->second;
  const int code = static_cast<int>(key);
  if (code >= 'a' && code <= 'z') return static_cast<char>(code - 'a' + 'A');
  if (code <= '_' || code == DEL) return static_cast<char>(code);
  return std::nullopt;
}

class M46 final : public ReferenceTerminal {
 public:
  explicit M46(const Configuration& configuration) : options_(configuration) {}

  void receive(Burst& burst) override {
    if (local_) return;
    const bool checks = !options_.is("receive-parity", "none");
    for (const LineChar& each : burst) {
      if (inhibited_ > 0) {
        --inhibited_;
      } else {
        hear(each.code, checks && (each.bad_parity || each.bad_stop));
      }
    }
    inhibited_ = 0;
    for (const std::string& job : std::exchange(print_jobs_, {})) printed_ += job;
  }

  std::string take_sent() override { return std::exchange(sent_, {}); }
  std::string take_printed() override { return std::exchange(printed_, {}); }

  void strike(Key key, Duration held) override {
    for (int i = golden::repeats_within(key, held); i >= 0; --i) stroke(key);
    now_ += held;
  }

  void move_key(Key /*key*/, bool /*down*/) override {
    throw std::logic_error("the M46-102 takes its keys as codes");
  }
  void move_switch(const Setting& setting) override { options_.move_switch(setting); }
  void wait(Duration duration) override { now_ += duration; }
  Duration now() const override { return now_; }

  Screen screen() override {
    Screen screen{{}, page_.column(), page_.row(), {}, alarms_};
    for (size_t row = 0; row < kRows; ++row) {
      screen.rows.push_back(page_.cells().substr(row * kColumns, kColumns));
    }
    const auto show = [&screen](Lamp lamp, bool on) {
      screen.lamps[static_cast<size_t>(lamp)] = on;
    };
    show(Lamp::Local, local_);
    show(Lamp::Remote, !local_);
    show(Lamp::Lock, locked_);
    show(Lamp::Ctrl, control_);
    for (int i = 0; i < kPanelLamps; ++i) show(panel_lamp(i), panel_[i]);
    return screen;
  }

  Frame frame_at(Duration since_power_on) override {
    return picture(screen(), options_, since_power_on);
  }

 private:
  enum class Awaited { Code, Column, Row, PanelLamp };

  void stroke(Key key) {
    if (key == Key::Local) {
      local_ = true;
      locked_ = false;
      awaited_ = Awaited::Code;
    } else if (key == Key::Remote || key == Key::Rcv) {
      local_ = false;
    } else if (key == Key::Break) {
      if (!local_) sent_ += NUL;
    } else if (locked_) {
      return;
    } else if (key == Key::Ctrl) {
      control_ = !control_;
    } else if (std::optional<char> code = code_of(key)) {
      if (std::exchange(control_, false) && *code >= '@' && *code <= '_') *code -= '@';
      if (*code == XMIT && options_.is("transmit-code", "6B")) code = OTHER_XMIT;
      if (!local_) sent_ += *code;
      if (local_ || options_.is("duplex", "half")) obey(*code);
    }
  }

  void hear(char c, bool damaged) {
    const Awaited awaited = std::exchange(awaited_, Awaited::Code);
    const int column = 0x7F - c, row = column % 32;
    if (awaited == Awaited::Code) {
      obey(damaged ? SUB : c);
    } else if (awaited == Awaited::Column) {
      if (!damaged && column < kColumns) page_.place(column, page_.row());
      awaited_ = Awaited::Row;
    } else if (awaited == Awaited::Row) {
      if (!damaged && row < kRows) page_.place(page_.column(), row);
    } else if (!damaged) {
      panel_.set(c % kPanelLamps);
    }
  }

  void obey(char c) {
    if ((c >= ' ' && c <= '_') || c == STX || c == ETX || c == SUB || c == SBS || c == EBS) put(c);
    if ((c == SPS || c == EPS) && locked_) put(c);
    move_cursor(c);
    erase(c);
    if (!page_.has_protection()) shift(c);
    control(c);
  }

  void put(char c) {
    if (!locked_) page_.skip(1);
    if (!locked_ && page_.column() == kBellColumn && options_.on("eol-bell")) ++alarms_;
    page_.write(c);
    page_.move(1);
    if (!locked_) page_.skip(1);
  }

  void carriage_return() {
    const bool writable = locked_ || !page_.cursor_is_protected();
    if (options_.on("cr-symbol") && writable && page_.under_cursor() == ' ') page_.write(CR);
    page_.place(0, page_.row());
  }

  void line_feed() {
    const bool may_alter = locked_ || !page_.has_protection();
    if (page_.row() == kRows - 1 && options_.on("roll-up") && may_alter) {
      page_.remove(0, kCells, kColumns);
    } else {
      page_.move(kColumns);
    }
  }

  void move_cursor(char c) {
    static const std::map<char, int> steps = {
        {RIGHT, 1}, {LEFT, -1}, {DOWN, kColumns}, {UP, -kColumns}};
    if (const auto step = steps.find(c); step != steps.end()) {
      page_.move(step->second);
      page_.skip(step->second > 0 ? 1 : -1);
    } else if (c == HOME || c == HT) {
      c == HT ? page_.tab() : page_.place(0, 0);
      page_.skip(1);
    } else if (c == CR || c == LF) {
      if (c == CR) carriage_return();
      if (c == LF || options_.on("auto-line-feed")) line_feed();
      if (!locked_) page_.skip(1);
    }
  }

  void erase(char c) {
    if (c == EEOL) page_.erase_unprotected(page_.cursor(), (page_.row() + 1) * kColumns);
    if (c == EEOP) page_.erase_unprotected(page_.cursor(), kCells);
    if (c == CS) page_.erase_unprotected(0, kCells);
    if (c == CM) page_.erase_all();
    if (c == CS || c == CM) move_cursor(HOME);
  }

  void shift(char c) {
    const int row_start = page_.row() * kColumns;
    if (c == IC) page_.insert(page_.cursor(), row_start + kColumns, 1);
    if (c == DC) page_.remove(page_.cursor(), row_start + kColumns, 1);
    if (c == IL) page_.insert(row_start, kCells, kColumns);
    if (c == DL) page_.remove(row_start, kCells, kColumns);
    if (c == IL || c == DL) page_.place(0, page_.row());
  }

  void control(char c) {
    if (c == BEL) ++alarms_;
    if (c == LOCK || c == REL) locked_ = c == LOCK;
    if (c == LCA) awaited_ = Awaited::Column;
    if (c == SDP) awaited_ = Awaited::PanelLamp;
    if (c == CDP) panel_.reset();
    if (c == RCA) sent_ += cursor_address(page_.column(), page_.row());
    if (c == ENQ && !local_ && !options_.is("answer-back", "off"))
      sent_ += options_.value("answer-back");
    if (c == XMIT && locked_) transmit();
    if (c == PRINT && locked_ && options_.is("printer", "adapter")) print();
    if (c == HLO) {
      for (std::string& job : print_jobs_) job.resize(1);
    }
  }

  // Behind a print job, the transmission begins only after the burst.
  void transmit() {
    const std::string message = page_.message();
    sent_ += message;
    if (options_.on("receive-inhibit") && print_jobs_.empty()) inhibited_ = message.size();
  }

  void print() {
    std::string text = page_.message();
    if (text.back() == ETX) text.pop_back();
    if (!text.empty()) print_jobs_.push_back(text);
  }

  Configuration options_;
  Page page_;
  Awaited awaited_ = Awaited::Code;
  bool local_ = false, locked_ = false, control_ = false;
  std::bitset<kPanelLamps> panel_;
  size_t inhibited_ = 0;  // characters of this burst that are still to be dropped
  std::vector<std::string> print_jobs_;
  std::string sent_, printed_;
  int alarms_ = 0;
  Duration now_{};
};

}  // namespace
}  // namespace m46

std::unique_ptr<ReferenceTerminal> make_m46(const Configuration& configuration) {
  return std::make_unique<m46::M46>(configuration);
}

}  // namespace blockterm
