// The print and tape commands, and the sequences that stand for them.
#pragma once

#include <optional>
#include <string_view>

#include "families/td/spec.hpp"

namespace blockterm::golden {

enum class Source { Host, Keyboard };

struct Job {
  enum class Kind {
    Print,
    PrintUnprotected,
    PrintControl,
    PrintForever,
    PrinterTest,
    // The rest are the tape's.
    Write,
    WriteUnprotected,
    WriteMark,
    ReadRecord,
    SendRecord,
    ReadPage,
    SendPage,
    SendFile,
    Backspace,
    Rewind,
    SearchRecords,
    SearchMarks,
    TapeTest,
  };

  Kind kind;
  Source source;
  int drive = 0;  // from 0
  int number = 0;

  bool prints() const { return kind < Kind::Write; }
};

// `sequence` is all that has followed ESC or CTRL.
std::optional<Job> job_for(std::string_view sequence, TdSeries series, Source source);

}  // namespace blockterm::golden
