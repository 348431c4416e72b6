#include "line/poller.hpp"

#include <algorithm>
#include <utility>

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

}  // namespace

Poller::Poller(const Configuration& configuration, Duration timeout)
    : timeout_(timeout),
      character_time_(Duration(1s) * LineFormat::of(configuration).bits_per_character() /
                      configuration.baud()),
      rules_(LineRules::of(configuration)) {
  if (rules_.procedure != LineProcedure::Multipoint) {
    throw InputError("the polling host needs procedure=multipoint");
  }
}

void Poller::add_station(std::string address, Application& application) {
  LineRules rules = rules_;
  rules.address = std::move(address);
  stations_.push_back({MultipointDialect(std::move(rules)), &application});
}

void Poller::restart() {
  for (current_ = 0; current_ < stations_.size(); ++current_) {
    confirm();
    station() = {station().dialect, station().application};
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
    send(dialect().select(), Awaiting::SelectAnswer);
  } else {
    send(dialect().poll(), Awaiting::PollAnswer);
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
  const Answer::Kind answer = dialect().parse({&character, 1}).kind;
  if (awaiting_ == Awaiting::Eot && answer == Answer::Kind::Eot) {
    confirm();
    return end_turn(true);
  }
  const bool selecting = awaiting_ == Awaiting::SelectAnswer;
  if (!selecting && awaiting_ != Awaiting::Acknowledgement) return;
  const bool accepted = answer == Answer::Kind::Ack;
  if (!accepted && answer != Answer::Kind::Nak) return;

  if (selecting ? accepted : !accepted && tries_ < kTries) return offer_message();
  if (accepted) {
    station().application->delivered();
    station().number ^= 1;
    station().select_pause = {};
  } else if (!selecting) {
    report("has refused a message three times; it will be offered again");
  }
  postpone_select();
  output_ += dialect().encode(Dialect::end());
  end_turn(true);
}

void Poller::take_poll_answer(char character) {
  const Answer answer = dialect().parse(block_ + character);
  if (answer.is_block()) return judge_block(answer);
  if (character == EOT) {
    confirm();
    return end_turn(true);
  }
  if (block_.empty() && character != SOH) return;
  if (block_.size() == kLongestBlock) return end_turn(false);
  block_ += character;
  deadline_ = now_ + timeout_ + character_time_;
}

void Poller::judge_block(const Answer& block) {
  if (block.kind == Answer::Kind::Damaged) return refuse_block();
  // Another terminal's late message is left unanswered, so that it keeps it for its own poll.
  if (block.kind == Answer::Kind::Foreign) return end_turn(false);
  const std::optional<Answer>& last = station().unconfirmed;
  if (last && (last->number != block.number || last->text != block.text)) confirm();
  station().unconfirmed = block;
  send(dialect().acknowledgement(1), Awaiting::Eot);
}

void Poller::refuse_block() {
  block_.clear();
  if (++tries_ < kTries) return send(Dialect::refusal(), Awaiting::PollAnswer);
  report("has sent a damaged message three times; it will be polled again");
  end_turn(true);
}

void Poller::confirm() {
  const std::optional<Answer> message = std::exchange(station().unconfirmed, std::nullopt);
  if (!message) return;
  station().application->take(message->text, now_);
  station().select_at = station().select_pause = {};
}

void Poller::offer_message() {
  ++tries_;
  const Text text = plain_text(station().application->screen());
  send(dialect().message(text, dialect().number(station().number)), Awaiting::Acknowledgement);
}

// Each refused select sounds the terminal's alarm, so they come further and further apart.
void Poller::postpone_select() {
  Duration& pause = station().select_pause;
  pause = std::clamp<Duration>(2 * pause, 125ms, 2s);
  station().select_at = now_ + pause;
}

// The allowance for the characters themselves suits a simulation at a quarter of real time.
void Poller::send(const Text& transmission, Awaiting next) {
  const std::string characters = dialect().encode(transmission);
  output_ += characters;
  awaiting_ = next;
  deadline_ = now_ + timeout_ + 4 * character_time_ * characters.size();
}

void Poller::report(const std::string& what) {
  if (on_notice) on_notice("terminal " + printable(dialect().rules().address) + " " + what);
}

}  // namespace blockterm
