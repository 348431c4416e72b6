#include "common/tape.hpp"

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
                               : fmt::format("nothing is recorded after record {}", position_));
}

TapeStatus Tape::write(const TapeRecord& record) {
  if (file_) {
    std::string cause = file_->refusal(position_);
    if (cause.empty()) {
      records_.resize(position_);
      cause = file_->write(position_, record, owns_file_);
      if (!cause.empty()) lost_write_ = file_->path() + ": cannot write it: " + cause;
    }
    if (!cause.empty()) return fail("cannot write it: " + cause);
  }
  records_.resize(position_++);
  records_.push_back(record);
  return TapeStatus::Good;
}

TapeStatus Tape::read(std::string& data) {
  if (position_ == records_.size()) return fail_at_end();
  const TapeRecord& record = records_[position_++];
  if (record.kind == Kind::Mark) return TapeStatus::Mark;
  if (record.kind == Kind::Flagged) {
    return fail(fmt::format("record {} is damaged: it has the error flag", position_));
  }
  data = record.data;
  return TapeStatus::Good;
}

TapeStatus Tape::search(int count, bool marks_only) {
  for (position_ = 0; count > 0; ++position_) {
    if (position_ == records_.size()) return fail_at_end();
    if (!marks_only || records_[position_].kind == Kind::Mark) --count;
  }
  return TapeStatus::Good;
}

size_t Tape::distance() const {
  constexpr size_t kMarkLength = 16;
  size_t characters = 0;
  for (size_t i = 0; i < position_; ++i) {
    characters += records_[i].kind == Kind::Mark ? kMarkLength : records_[i].data.size();
  }
  return characters;
}

}  // namespace blockterm
