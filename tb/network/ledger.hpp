// The account of one direction's messages: what was sent against what the far end accepted.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace blockterm::network {

struct Tally {
  std::int64_t sent = 0;
  std::int64_t lost = 0;  // never accepted intact
  std::int64_t allowed_duplicates = 0;
  std::int64_t other_duplicates = 0;
  std::vector<std::string> wrongly_accepted;  // texts that nobody sent

  bool clean() const { return lost == 0 && other_duplicates == 0 && wrongly_accepted.empty(); }
};

// Every text that is sent must be different.
class Ledger {
 public:
  void sent(const std::string& text) { entries_[text]; }
  // Returns whether this text had been accepted before.
  bool accepted(const std::string& text);
  // A bit error has left the sender without an answer, so the procedure has it send this again.
  void allow_duplicate(const std::string& text);
  // This text was still on its way at the end, so unless it was accepted it does not count.
  void withdraw(const std::string& text);

  Tally tally() const;

 private:
  struct Entry {
    std::int64_t acceptances = 0;
    std::int64_t allowance = 0;
  };

  std::map<std::string, Entry> entries_;
  std::vector<std::string> unknown_;
};

}  // namespace blockterm::network
