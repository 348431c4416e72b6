#include "host/poller.hpp"

#include <algorithm>
#include <utility>

#include "line/line_code.hpp"
#include "support/ascii.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"
#include "terminal/line_format.hpp"

namespace blockterm {
namespace {

using namespace ascii;
using namespace std::chrono_literals;

constexpr Duration kPauseBetweenRounds = 50ms;
constexpr size_t kLongestBlock = 4000;  // twice the largest page
constexpr size_t kAfterAddress = 3;     // SOH AD1 AD2, which may be any characters

}  // namespace

Poller::Poller(const Configuration& configuration, Duration timeout)
    : timeout_(timeout),
      character_time_(Duration(1s) * LineFormat::of(configuration).bits_per_character() /
                      configuration.baud()),
      numbers_(configuration.is("xmno", "off") ? "" : configuration.value("xmno")),
      poll_and_select_(configuration.poll_and_select()) {
  if (!configuration.is("procedure", "multipoint")) {
    throw InputError("the polling host needs procedure=multipoint");
  }
}

void Poller::add_station(std::string address, Application& application) {
  stations_.push_back({std::move(address), &application});
}

void Poller::restart() {
  for (current_ = 0; current_ < stations_.size(); ++current_) {
    confirm();
    station() = {station().address, station().application};
    station().application->terminal_replaced();
  }
  current_ = 0;
  awaiting_ = Awaiting::Turn;
  deadline_ = {};
}

std::string Poller::step(std::string_view received, Duration now) {
  now_ = now;
  for (const char byte : received) take(static_cast<char>(byte & 0x7F));
  if (now >= deadline_ && awaiting_ != Awaiting::Turn) time_out();
  if (now >= deadline_ && awaiting_ == Awaiting::Turn) begin_turn();
  return std::exchange(output_, {});
}

// A station that has stopped answering is polled seldom, as long as that would delay another.
void Poller::begin_turn() {
  const bool any_answers = std::any_of(stations_.begin(), stations_.end(),
                                       [](const Station& each) { return each.answered; });
  while (any_answers && !station().answered && now_ < station().poll_at) {
    current_ = (current_ + 1) % stations_.size();
  }
  tries_ = 0;
  block_.clear();
  const Station& next = station();
  if (next.answered && !next.unconfirmed && now_ >= next.select_at &&
      next.application->has_screen(now_)) {
    send(EOT + next.address + poll_and_select_[1] + ENQ, Awaiting::SelectAnswer);
  } else {
    send(EOT + next.address + poll_and_select_[0] + ENQ, Awaiting::PollAnswer);
  }
}

void Poller::end_turn(bool answered) {
  Station& last = station();
  if (answered && last.silences >= kTries) report("answers");
  last.answered = answered;
  last.silences = answered ? 0 : std::min(last.silences + 1, kTries + 1);
  if (last.silences == kTries) report("does not answer; polling goes on");
  if (last.silences >= kTries) last.poll_at = now_ + 5 * timeout_ * stations_.size();
  current_ = (current_ + 1) % stations_.size();
  awaiting_ = Awaiting::Turn;
  deadline_ = now_ + (current_ == 0 ? kPauseBetweenRounds : 0ms);
}

void Poller::time_out() {
  if (awaiting_ == Awaiting::PollAnswer && !block_.empty()) return refuse_block();
  if (awaiting_ == Awaiting::SelectAnswer || awaiting_ == Awaiting::Acknowledgement) {
    postpone_select();
  }
  end_turn(false);
}

void Poller::take(char character) {
  if (awaiting_ == Awaiting::PollAnswer) return take_poll_answer(character);
  if (awaiting_ == Awaiting::Eot && character == EOT) {
    confirm();
    return end_turn(true);
  }
  const bool selecting = awaiting_ == Awaiting::SelectAnswer;
  if (!selecting && awaiting_ != Awaiting::Acknowledgement) return;
  if (character != ACK && character != NAK) return;

  if (selecting ? character == ACK : character == NAK && tries_ < kTries) return offer_message();
  if (character == ACK) {
    station().application->delivered();
    station().number ^= 1;
    station().select_pause = {};
  } else if (!selecting) {
    report("has refused a message three times; it will be offered again");
  }
  postpone_select();
  output_ += EOT;
  end_turn(true);
}

void Poller::take_poll_answer(char character) {
  if (block_.size() > kAfterAddress && block_.back() == ETX) return judge_block(character);
  if (character == EOT) {
    confirm();
    return end_turn(true);
  }
  if (block_.empty() && character != SOH) return;
  if (block_.size() == kLongestBlock) return end_turn(false);
  block_ += character;
  deadline_ = now_ + timeout_ + character_time_;
}

void Poller::judge_block(char check) {
  const size_t stx = block_.find(STX, kAfterAddress);
  if (stx == std::string::npos || lrc(block_.substr(1)) != check) return refuse_block();
  // Another terminal's late message is left unanswered, so that it keeps it for its own poll.
  if (block_.compare(1, station().address.size(), station().address) != 0) return end_turn(false);
  if (station().unconfirmed != block_) confirm();
  station().unconfirmed = block_;
  send({&ACK, 1}, Awaiting::Eot);
}

void Poller::refuse_block() {
  block_.clear();
  if (++tries_ < kTries) return send({&NAK, 1}, Awaiting::PollAnswer);
  report("has sent a damaged message three times; it will be polled again");
  end_turn(true);
}

void Poller::confirm() {
  const std::string block = std::exchange(station().unconfirmed, std::nullopt).value_or("");
  if (block.empty()) return;
  const size_t start = block.find(STX, kAfterAddress) + 1;
  station().application->take(block.substr(start, block.size() - 1 - start), now_);
  station().select_at = station().select_pause = {};
}

void Poller::offer_message() {
  ++tries_;
  const std::string number = numbers_.empty() ? "" : numbers_.substr(station().number, 1);
  const std::string summed =
      station().address + number + STX + station().application->screen() + ETX;
  send(SOH + summed + lrc(summed), Awaiting::Acknowledgement);
}

// Each refused select sounds the terminal's alarm, so they come further and further apart.
void Poller::postpone_select() {
  Duration& pause = station().select_pause;
  pause = std::clamp<Duration>(2 * pause, 125ms, 2s);
  station().select_at = now_ + pause;
}

// The allowance for the characters themselves suits a simulation at a quarter of real time.
void Poller::send(std::string_view characters, Awaiting next) {
  output_ += characters;
  awaiting_ = next;
  deadline_ = now_ + timeout_ + 4 * character_time_ * characters.size();
}

void Poller::report(const std::string& what) {
  if (on_notice) on_notice("terminal " + printable(station().address) + " " + what);
}

}  // namespace blockterm
