#include "bench/tape_controller.hpp"

#include "support/symptom.hpp"

namespace blockterm {
namespace {

constexpr int kCharactersAnInch = 100;
constexpr int kWorkingSpeed = 10, kSearchSpeed = 30, kRewindSpeed = 60;  // inches a second

int from_bcd(int digits) { return 100 * (digits >> 8) + 10 * (digits >> 4 & 0xF) + (digits & 0xF); }

}  // namespace

const TapeController::Outputs& TapeController::tick(const Inputs& in) {
  if (!in.go) {  // before done, that is a reset of the terminal, and an unfinished record is lost
    phase_ = Phase::Idle;
    cycles_moving_ = 0;
    out_.done = out_.strobe = false;
    return out_;
  }
  if (idle()) {
    order_ = in;
    start();
    return out_;
  }
  if (in.order() != order_.order()) {
    throw Mismatch({Subject::Devices}, "tape controller: the command changed while go was high");
  }
  if (cycles_moving_ > 0) {
    --cycles_moving_;
    ++progress_;
  }
  if (phase_ == Phase::Strobing && cycles_moving_ == 0) {
    out_.strobe = true;
    phase_ = Phase::Offered;
    move(1, kWorkingSpeed);
  } else if (phase_ == Phase::Offered && in.ack) {
    if (order_.command == Command::Write) record_.at(transferred_) = in.data;
    out_.strobe = false;
    phase_ = Phase::Taken;
  } else if (phase_ == Phase::Taken && !in.ack) {
    ++transferred_;
    ++progress_;
    next_character();
  } else if (phase_ == Phase::Ending && cycles_moving_ == 0) {
    out_.done = true;
    phase_ = Phase::Done;
  }
  return out_;
}

void TapeController::start() {
  const bool writes = order_.command == Command::Write || order_.command == Command::WriteMark;
  if (options_.tape_state == TapeState::Missing ||
      (options_.tape_state == TapeState::ReadOnly && writes)) {
    return end(TapeStatus::Failed);
  }
  const size_t from = tape().distance();
  transferred_ = 0;
  switch (order_.command) {
    case Command::Write:
      record_.assign(TapeRecord::kLength, '\0');
      return next_character();
    case Command::Read:
      if (const TapeStatus status = tape().read(record_); status != TapeStatus::Good) {
        move(tape().distance() - from, kWorkingSpeed);
        return end(status);
      }
      return next_character();
    case Command::WriteMark:
      end(tape().write({TapeRecord::Kind::Mark}));
      return move(tape().distance() - from, kWorkingSpeed);
    case Command::Backspace:
      tape().backspace();
      move(from - tape().distance(), kWorkingSpeed);
      return end(TapeStatus::Good);
    case Command::Rewind:
      tape().rewind();
      move(from, kRewindSpeed);
      return end(TapeStatus::Good);
    case Command::SearchRecords:
    case Command::SearchMarks:
      return search();
  }
  throw Mismatch({Subject::Devices}, "tape controller: there is no command 7");
}

// Counting starts at the start of the tape, so a search rewinds first.
void TapeController::search() {
  move(tape().distance(), kRewindSpeed);
  end(tape().search(from_bcd(order_.number), order_.command == Command::SearchMarks));
  move(tape().distance(), kSearchSpeed);
}

void TapeController::next_character() {
  if (transferred_ < record_.size()) {
    out_.data = record_[transferred_];
    phase_ = Phase::Strobing;
  } else if (order_.command == Command::Write) {
    end(tape().write({TapeRecord::Kind::Data, record_}));
  } else {
    end(TapeStatus::Good);
  }
}

void TapeController::end(TapeStatus status) {
  out_.status = status;
  phase_ = Phase::Ending;
  ++progress_;
}

void TapeController::move(size_t characters, int inches_a_second) {
  if (options_.tape == TapeKind::MiniDisk) return;
  cycles_moving_ +=
      static_cast<std::int64_t>(characters) * clock_hz_ / kCharactersAnInch / inches_a_second;
}

}  // namespace blockterm
