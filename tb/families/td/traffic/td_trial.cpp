#include "families/td/traffic/td_trial.hpp"

#include <algorithm>
#include <bitset>

#include "families/td/traffic/random_host.hpp"
#include "families/td/traffic/random_operator.hpp"
#include "families/td/traffic/situations.hpp"
#include "line/line_code.hpp"
#include "support/ascii.hpp"
#include "support/errors.hpp"

namespace blockterm::fuzz {
namespace {

using namespace statement;

constexpr int kBitsPerCharacter = 10;
constexpr unsigned kPad = 0xFF;

unsigned synchronous_byte(const LineChar& character, bool ebcdic) {
  const unsigned code = static_cast<std::uint8_t>(character.code);
  if (ebcdic) return code;
  const bool even = std::bitset<8>(code).count() % 2 == 0;
  return even != (character.bad_parity || character.bad_stop) ? code | 0x80U : code;
}

// A receiver that is out of step finds SYNs at any bit offset, which the golden model does not
// follow. The result is the length of the burst before it could come to that.
size_t length_before_false_syns(const Burst& burst, const golden::LineBehaviour& line) {
  const unsigned syn =
      synchronous_byte({line.ebcdic ? to_ebcdic(ascii::SYN) : ascii::SYN}, line.ebcdic);
  const char eot = line.ebcdic ? to_ebcdic(ascii::EOT) : ascii::EOT;
  size_t in_step = burst.size();
  unsigned window = 0;  // the last three bytes, the earliest lowest
  for (size_t i = 0; i <= burst.size(); ++i) {
    const unsigned byte = i < burst.size() ? synchronous_byte(burst[i], line.ebcdic) : kPad;
    window = window >> 8U | byte << 16U;
    for (unsigned offset = 1; offset < 8 && i >= in_step; ++offset) {
      if ((window >> offset & 0xFFFFU) == (syn << 8U | syn)) return in_step;
    }
    const bool ends_bisync =
        line.discipline == golden::Discipline::Ibm3270 && i < burst.size() && burst[i].code == eot;
    if (ends_bisync || window >> 8U == (kPad << 8U | kPad)) in_step = std::min(in_step, i + 1);
  }
  return burst.size();
}

}  // namespace

TdTrial::TdTrial(const Setup& setup, const MakeTerminal& make_terminal,
                 std::vector<Statement>& played)
    : Trial(setup, make_terminal, played),
      golden_(dynamic_cast<GoldenTerminal&>(reference())),
      behaviour_(golden::behaviour_of(configuration())),
      devices_(PeripheralOptions::of(configuration())),
      baud_(configuration().baud()),
      encoder_(configuration(), Sender::Host) {}

void TdTrial::play_randomly(size_t length, Dice& dice, Coverage& coverage) {
  coverage_ = &coverage;
  RandomOperator at_keyboard(*this, dice, coverage);
  RandomHost host(*this, dice, at_keyboard, coverage);
  const int keyboard_share = dice.pick({20, 55, 75});
  while (!ended_ && steps() < length && has_line_time()) {
    if (dice.percent(keyboard_share)) {
      at_keyboard.act();
    } else if (dice.percent(55)) {
      host.deliver();
    } else if (dice.percent(80)) {
      host.fetch();
    } else {
      host.garble_then_poll();
    }
  }
}

// A TD830's slow line is the TD820's, which costs half as much to simulate.
bool TdTrial::has_line_time() const {
  constexpr Duration kMostLineTime = std::chrono::seconds(1);
  constexpr int kSlowBaud = 4800;
  const bool costly = behaviour_.td830() && baud_ <= kSlowBaud;
  return time_on_line_ + golden_.time_in_jobs() < (costly ? kMostLineTime / 4 : kMostLineTime);
}

Duration TdTrial::line_time(size_t characters) const {
  return Duration(std::chrono::seconds(characters * kBitsPerCharacter)) / baud_;
}

std::string TdTrial::in_ascii(std::string line_code) const {
  if (behaviour_.line.ebcdic) {
    std::transform(line_code.begin(), line_code.end(), line_code.begin(), from_ebcdic);
  }
  return line_code;
}

std::string TdTrial::foresee(const Text& burst) const {
  const std::unique_ptr<GoldenTerminal> copy = golden_.clone();
  copy->receive_until_answer(LineEncoder(encoder_).encode(burst));
  return in_ascii(copy->take_sent());
}

Text TdTrial::heard_part(const Text& text) const {
  Burst burst = LineEncoder(encoder_).encode(text);
  burst.resize(golden_.clone()->receive_until_answer(burst));
  if (behaviour_.line.synchronous) burst.resize(length_before_false_syns(burst, behaviour_.line));

  Text heard;
  size_t room = burst.size();
  for (Piece piece : text) {
    if (room == 0) break;
    const size_t length = piece.is_check() && behaviour_.line.ebcdic ? 2 : piece.count;
    if (length > room && piece.is_check()) piece = {Piece::Kind::Byte, burst.back().code};
    if (length > room) piece.count = room;
    room -= std::min(length, room);
    heard.push_back(piece);
  }
  return heard;
}

// A second wait could add up to an instant at which the key repeats.
void TdTrial::release_keys_before(const Statement& statement) {
  const bool may_stay_down = std::holds_alternative<Move>(statement) ||
                             (std::holds_alternative<Wait>(statement) && !waited_with_keys_down_);
  if (!keys_down_.empty() && !may_stay_down) play(Move{keys_down_, false});
}

bool TdTrial::has_devices() const {
  return devices_.printer != PrinterKind::None || devices_.tape != TapeKind::None ||
         devices_.card_reader;
}

bool TdTrial::can_play(const Statement& statement) const {
  constexpr Duration kLongestJobs = std::chrono::milliseconds(1100);
  if (!has_devices() || is_check(statement)) return true;
  const std::unique_ptr<GoldenTerminal> copy = golden_.clone();
  try {
    if (const auto* host = std::get_if<Host>(&statement)) {
      copy->receive_until_answer(LineEncoder(encoder_).encode(host->text));
    } else {
      Runner(configuration(), *copy, false).run(statement);
    }
  } catch (const CheckFailure&) {  // it prints without end
    return false;
  }
  const bool holds_key = std::holds_alternative<Hold>(statement) ||
                         std::holds_alternative<Move>(statement) || !keys_down_.empty();
  return copy->time_in_jobs() - golden_.time_in_jobs() <= (holds_key ? Duration{} : kLongestJobs);
}

void TdTrial::note(const Statement& statement) {
  if (const auto* host = std::get_if<Host>(&statement)) {
    time_on_line_ += line_time(encoder_.encode(host->text).size());
  } else if (const auto* move = std::get_if<Move>(&statement)) {
    for (const Key key : move->keys) {
      keys_down_.erase(std::remove(keys_down_.begin(), keys_down_.end(), key), keys_down_.end());
      if (move->down && key != Key::Shift) keys_down_.push_back(key);
    }
  }
  waited_with_keys_down_ =
      !keys_down_.empty() && (waited_with_keys_down_ || std::holds_alternative<Wait>(statement));
}

void TdTrial::follow_options() {
  if (golden_.in_force().registers() == configuration().registers()) return;
  put_in_force(golden_.in_force());
  behaviour_ = golden::behaviour_of(configuration());
  devices_ = PeripheralOptions::of(configuration());
  baud_ = configuration().baud();
}

std::string TdTrial::play(Statement statement) {
  if (ended_) return {};
  release_keys_before(statement);
  ended_ = ended_ || !can_play(statement);
  if (ended_) return {};
  if (auto* host = std::get_if<Host>(&statement)) host->text = heard_part(host->text);
  note(statement);
  const golden::Editor editor_before = display().editor();
  const TapeDrives tapes_before = tapes();
  const Screen before = screen();
  const Output output = run(statement);

  std::string answer = in_ascii(output.sent);
  time_on_line_ += line_time(answer.size());
  if (coverage_ != nullptr) {
    count_situations(
        *this, {statement, editor_before, before, screen(), answer, output.printed, tapes_before},
        *coverage_);
  }
  follow_options();
  if (screen().registers != before.registers) {  // as the runner's own encoder does
    encoder_ = LineEncoder(configuration(), Sender::Host);
  }
  return answer;
}

}  // namespace blockterm::fuzz
