// What a TD830's message or CTRL sequence leaves to be done once it has ended.
#pragma once

namespace blockterm::golden {

struct Request {
  enum class Kind {
    None,
    SendPage,
    SendBytes,
    Configure,
    ConfigureAndStore,
    ConfidenceTest,
    ExtendedTest
  };

  Kind kind = Kind::None;
  int address = 0;  // of the bytes to send
  int count = 0;

  // A later request replaces this one, unless this one acts after the acknowledgement and does
  // more.
  void add(const Request& later) {
    if (kind < Kind::Configure || later.kind > kind) *this = later;
  }
};

}  // namespace blockterm::golden
