#include "families/td/golden/tape_jobs.hpp"

#include <algorithm>
#include <string>

#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

using ascii::NUL;
using Kind = Job::Kind;

std::string text_to_write(const Editor& editor, bool unprotected) {
  const Page& page = editor.page();
  std::string text = page.cells();
  if (!editor.forms() && editor.cursor() > 0) text.resize(editor.cursor());
  if (editor.forms() && unprotected) {
    text.clear();
    for (const Field& field : page.fields()) {
      text += page.cells().substr(field.begin, field.end - field.begin);
    }
  }
  std::replace(text.begin(), text.end(), NUL, ' ');
  return text;
}

TapeStatus write(const std::string& text, Tape& tape) {
  for (size_t begin = 0; begin <= text.size(); begin += TapeRecord::kLength) {
    std::string data = text.substr(begin, TapeRecord::kLength);
    data.resize(TapeRecord::kLength, NUL);
    if (tape.write({TapeRecord::Kind::Data, data}) != TapeStatus::Good) return TapeStatus::Failed;
  }
  return TapeStatus::Good;
}

// False if the record has a NUL, which ends the text.
bool store(const std::string& data, Display& display) {
  for (const char c : data) {
    if (c == NUL) return false;
    display.editor().write_untranslated(c);
    display.follow_cursor();
  }
  return true;
}

TapeStatus read(Kind kind, Tape& tape, Display& display) {
  std::string data;
  TapeStatus status = tape.read(data);
  if (status != TapeStatus::Good) return status;
  if (kind != Kind::ReadRecord) {
    display.editor().fill_page(' ');
    display.follow_cursor();
  }
  const bool whole_page = kind != Kind::ReadRecord && kind != Kind::SendRecord;
  while (status == TapeStatus::Good && store(data, display) && whole_page) status = tape.read(data);
  return status == TapeStatus::Failed ? status : TapeStatus::Good;
}

}  // namespace

TapeStatus run_tape_job(Kind kind, int number, Tape& tape, TapeState state, Display& display) {
  const bool writes = kind == Kind::Write || kind == Kind::WriteUnprotected ||
                      kind == Kind::WriteMark || kind == Kind::TapeTest;
  if (state == TapeState::Missing || (state == TapeState::ReadOnly && writes)) {
    return TapeStatus::Failed;
  }
  switch (kind) {
    case Kind::Write:
    case Kind::WriteUnprotected:
      return write(text_to_write(display.editor(), kind == Kind::WriteUnprotected), tape);
    case Kind::WriteMark:
      return tape.write({TapeRecord::Kind::Mark});
    case Kind::Backspace:
      tape.backspace();
      return TapeStatus::Good;
    case Kind::Rewind:
      tape.rewind();
      return TapeStatus::Good;
    case Kind::SearchRecords:
    case Kind::SearchMarks:
      return tape.search(number, kind == Kind::SearchMarks);
    case Kind::TapeTest:
      if (write(text_to_write(display.editor(), false), tape) != TapeStatus::Good) {
        return TapeStatus::Failed;
      }
      tape.backspace();
      return read(Kind::ReadRecord, tape, display);
    default:
      return read(kind, tape, display);
  }
}

}  // namespace blockterm::golden
