#include "terminal/tape.hpp"

#include <fmt/core.h>

#include <cstdio>

namespace blockterm {

using Kind = TapeRecord::Kind;

Tape Tape::copy_of(const std::string& path) {
  Tape tape;
  tape.file_.emplace(path, tape.records_);
  return tape;
}

Tape Tape::kept_in(const std::string& path) {
  Tape tape = copy_of(path);
  tape.owns_file_ = true;
  return tape;
}

TapeStatus Tape::fail(const std::string& cause) const {
  if (file_ && owns_file_) fmt::print(stderr, "{}: cassette error: {}\n", file_->path(), cause);
  return TapeStatus::Failed;
}

TapeStatus Tape::fail_at_end() const {
  if (file_ && !file_->fault().empty()) return fail(file_->fault());
  return fail(records_.empty() ? "the tape is blank"
                               : fmt::format("nothing is recorded after record {}", position()));
}

TapeStatus Tape::write(const TapeRecord& record) {
  if (file_) {
    std::string cause = file_->refusal(position());
    if (cause.empty()) {
      cause = file_->write(records_, place_, record, owns_file_);
      if (!cause.empty()) lost_write_ = file_->path() + ": cannot write it: " + cause;
    }
    if (!cause.empty()) return fail("cannot write it: " + cause);
  } else {
    records_.erase_from(place_);
    records_.push_back(record);
  }
  records_.pass(place_);
  return TapeStatus::Good;
}

TapeStatus Tape::read(std::string& data) {
  if (position() == records_.size()) return fail_at_end();
  const TapeRecords::View passed = records_.pass(place_);
  if (passed.kind == Kind::Mark) return TapeStatus::Mark;
  if (passed.kind == Kind::Flagged) {
    return fail(fmt::format("record {} is damaged: it has the error flag", position()));
  }
  data = passed.record().data;
  return TapeStatus::Good;
}

void Tape::backspace() {
  if (position() > 0) place_ = records_.place_after(position() - 1);
}

TapeStatus Tape::search(int count, bool marks_only) {
  for (rewind(); count > 0;) {
    if (position() == records_.size()) return fail_at_end();
    if (records_.pass(place_).kind == Kind::Mark || !marks_only) --count;
  }
  return TapeStatus::Good;
}

size_t Tape::distance() const {
  constexpr size_t kMarkLength = 16;
  size_t characters = 0;
  for (TapeRecords::Place place; place.count < position();) {
    const TapeRecords::View passed = records_.pass(place);
    characters += passed.kind == Kind::Mark ? kMarkLength : passed.bytes.size();
  }
  return characters;
}

}  // namespace blockterm
