#include "network/ledger.hpp"

#include <algorithm>

namespace blockterm::network {

bool Ledger::accepted(const std::string& text) {
  const auto entry = entries_.find(text);
  if (entry != entries_.end()) return ++entry->second.acceptances > 1;
  unknown_.push_back(text);
  return false;
}

void Ledger::allow_duplicate(const std::string& text) {
  const auto entry = entries_.find(text);
  if (entry != entries_.end()) ++entry->second.allowance;
}

void Ledger::withdraw(const std::string& text) {
  const auto entry = entries_.find(text);
  if (entry != entries_.end() && entry->second.acceptances == 0) entries_.erase(entry);
}

Tally Ledger::tally() const {
  Tally tally;
  tally.wrongly_accepted = unknown_;
  for (const auto& [text, entry] : entries_) {
    ++tally.sent;
    if (entry.acceptances == 0) {
      ++tally.lost;
      continue;
    }
    const std::int64_t allowed = std::min(entry.acceptances - 1, entry.allowance);
    tally.allowed_duplicates += allowed;
    tally.other_duplicates += entry.acceptances - 1 - allowed;
  }
  return tally;
}

}  // namespace blockterm::network
