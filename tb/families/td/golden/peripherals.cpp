#include "families/td/golden/peripherals.hpp"

#include <algorithm>
#include <cstdlib>

#include "families/td/golden/card.hpp"
#include "families/td/golden/printout.hpp"
#include "families/td/golden/tape_jobs.hpp"
#include "families/td/golden/transmit_range.hpp"
#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

using namespace std::chrono_literals;
using Kind = Job::Kind;

constexpr size_t kMostJobs = 255;
constexpr size_t kMostSecretDigits = 16;

Duration time_to_print(const std::string& text, const PeripheralOptions& options) {
  constexpr int kBitsACharacter = 10;
  const auto characters = static_cast<Duration::rep>(text.size());
  if (options.printer == PrinterKind::A9249) return characters * 10us;
  const bool delays = options.cr_delay && options.printer == PrinterKind::B9354;
  return characters * kBitsACharacter * Duration(1s) / options.printer_baud +
         (delays ? std::count(text.begin(), text.end(), ascii::LF) * 256ms : 0ms);
}

}  // namespace

bool Peripherals::is_fitted(const Job& job) const {
  if (job.kind == Kind::PrintControl) return options_.printer == PrinterKind::Tc4001;
  return job.prints() ? options_.printer != PrinterKind::None : options_.tape != TapeKind::None;
}

bool Peripherals::must_wait(const Job& job) const {
  return job.prints() ? options_.printer_state == PrinterState::InUse
                      : options_.tape_state == TapeState::InUse;
}

void Peripherals::add(const std::vector<Job>& jobs, Station& station) {
  for (const Job& job : jobs) {
    if (!is_fitted(job) || jobs_.size() == kMostJobs) continue;
    jobs_.push_back(job);
    station.occupy(Occupation::Job);
  }
}

void Peripherals::follow_line(Station& station) {
  if (!file_ || station.mode() == Mode::Transmit) return;
  if (station.mode() == Mode::Receive && !station.taking()) add({*file_}, station);
  file_.reset();
}

Peripherals::Message Peripherals::work(Station& station) {
  if (!has_jobs()) return std::nullopt;
  while (has_jobs()) {
    const Job job = jobs_.front();
    if (must_wait(job)) return std::nullopt;
    jobs_.pop_front();
    run(job, station);
  }
  station.occupy(Occupation::None);
  const Result result = std::exchange(result_, {});
  if (const auto* text = std::get_if<std::string>(&result)) return Transmission{*text};
  const auto* source = std::get_if<Source>(&result);
  if (source == nullptr) return std::nullopt;
  return *source == Source::Host ? station.text_at_pointer()
                                 : text_to_transmit(station.editor(), station.behaviour().transmit);
}

void Peripherals::run(const Job& job, Station& station) {
  Display& display = station.display();
  display.give_editor_to_host(job.source == Source::Host);
  const bool good = job.prints() ? print(job, display.editor()) : use_tape(job, display);
  display.give_editor_to_host(false);
  if (!good) {
    station.report_error();
    display.scratchpad().show(job.prints() ? StandardMessage::PrinterError
                                           : StandardMessage::CassetteError);
  } else if (job.source == Source::Host &&
             (job.kind == Kind::PrinterTest || job.kind == Kind::TapeTest)) {
    result_ = "******";
  }
  if (!good || job.kind == Kind::SendFile) jobs_.clear();
}

bool Peripherals::print(const Job& job, const Editor& editor) {
  if (!options_.printer_seems_ready()) return false;
  if (options_.printer == PrinterKind::A9249 && options_.printer_state == PrinterState::Jammed) {
    time_worked_ += 1s;
    return false;
  }
  const std::string text = printout(job.kind, editor, options_);
  time_worked_ += time_to_print(text, options_);
  if (options_.printer_state != PrinterState::OffLine) paper_ += text;
  if (job.kind == Kind::PrintForever || paper_.size() > kLongestPrint) fail_endless_print();
  return true;
}

bool Peripherals::use_tape(const Job& job, Display& display) {
  Tape& tape = drives_.at(job.drive);
  const auto from = static_cast<Duration::rep>(tape.distance());
  const TapeStatus status = run_tape_job(job.kind, job.number, tape, options_.tape_state, display);
  const Duration::rep moved = std::abs(static_cast<Duration::rep>(tape.distance()) - from);
  time_worked_ += moved * (options_.tape == TapeKind::Cassette ? 1000us : 10us);

  const bool sends =
      job.kind == Kind::SendRecord || job.kind == Kind::SendPage || job.kind == Kind::SendFile;
  if (sends && status == TapeStatus::Good) {
    result_ = job.source;
    if (job.kind == Kind::SendFile) file_ = job;
  }
  return status != TapeStatus::Failed;
}

Peripherals::Message Peripherals::swipe(const Stripe& stripe, Station& station) {
  if (!options_.card_reader || station.keyboard_locked() || card_) return std::nullopt;
  const bool td830 = station.behaviour().td830();
  const std::optional<std::string> card = read_card(stripe, td830 && options_.card_translation);
  if (!card) {
    station.report_error();
    return std::nullopt;
  }
  if (!td830 || !options_.card_security) return Transmission{*card};
  card_ = card;
  digits_left_ = kMostSecretDigits;
  station.occupy(Occupation::Card);
  return std::nullopt;
}

Peripherals::Message Peripherals::stroke(Key key, Station& station) {
  if (!card_) return std::nullopt;
  if (key >= character_key('0') && key <= character_key('9') && digits_left_ > 0) {
    --digits_left_;
    *card_ += static_cast<char>(key);
  }
  if (key != Key::Xmt) return std::nullopt;
  station.occupy(Occupation::None);
  return Transmission{*std::exchange(card_, std::nullopt)};
}

void Peripherals::local_key(Station& station) {
  const bool rewinds = has_jobs() && jobs_.front().kind == Kind::Rewind;
  if (hides_cursor() && !rewinds) station.editor().sound_alarm();
  const std::vector<Job> kept(jobs_.begin(), jobs_.begin() + (rewinds ? 1 : 0));
  restart();
  station.occupy(Occupation::None);
  add(kept, station);
}

void Peripherals::restart() {
  jobs_.clear();
  result_ = {};
  file_.reset();
  card_.reset();
}

}  // namespace blockterm::golden
