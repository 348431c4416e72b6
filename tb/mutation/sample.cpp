#include "mutation/sample.hpp"

#include <fmt/core.h>

#include <functional>

#include "support/errors.hpp"

namespace blockterm::mutation {
namespace {

constexpr int kHighestNumber = 65535;  // as in fault_switch.hpp

std::string is_on(int number, const std::string& effect) {
  return fmt::format("$c1(\"fault_switch::is_on({}, \", {}, \")\")", number, effect);
}

// A dropped assignment counts wherever it is reached, because it may override an earlier one, but
// far more where it changes a register. Reading a blocking one's target would close a loop.
std::string effect_of_dropping(const Site& site) {
  if (site.form == Site::Form::Blocking) return "1";
  return fmt::format("({}) != ({}) ? 1000000 : 1", site.target, site.value);
}

}  // namespace

// FNV-1a, and then the finalizer of SplitMix64.
std::uint64_t hash_of(std::string_view text, std::uint64_t seed) {
  std::uint64_t hash = 0xCBF29CE484222325 + seed * 0x9E3779B97F4A7C15;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
  hash = (hash ^ hash >> 30) * 0xBF58476D1CE4E5B9;
  hash = (hash ^ hash >> 27) * 0x94D049BB133111EB;
  return hash ^ hash >> 31;
}

Sample draw(const std::vector<Fault>& possible, std::uint64_t seed, size_t count) {
  if (count > possible.size() || count > kHighestNumber) {
    throw InputError(
        fmt::format("{} faults are too many; the RTL offers {}", count, possible.size()));
  }
  std::multimap<std::uint64_t, const Fault*> ranked;
  for (const Fault& fault : possible) ranked.emplace(hash_of(fault.name, seed), &fault);
  Sample sample;
  for (auto next = ranked.begin(); sample.size() < count; ++next) {
    int number = static_cast<int>(next->first % kHighestNumber) + 1;
    while (!sample.emplace(number, *next->second).second) number = number % kHighestNumber + 1;
  }
  return sample;
}

std::string with_switches(const std::string& file, std::string source, const Sample& sample) {
  std::map<size_t, std::string, std::greater<>> insertions;
  const auto wrap = [&insertions](Span span, const std::string& before, const char* after) {
    insertions[span.begin] += before;
    insertions[span.end].insert(0, after);
  };
  for (const auto& [number, fault] : sample) {
    if (fault.file != file) continue;
    const Site& site = fault.site;
    if (fault.kind == Kind::Dropped && site.form != Site::Form::Continuous) {
      wrap(site.statement, fmt::format("begin if (!{}) ", is_on(number, effect_of_dropping(site))),
           " end ");
    } else {
      const std::string value = fault.kind == Kind::Dropped ? "'0" : fault.value;
      const std::string differs = fmt::format("({}) != ({})", value, site.value);
      wrap(site.expression, fmt::format("({} ? ({}) : (", is_on(number, differs), value), "))");
    }
  }
  for (const auto& [offset, text] : insertions) source.insert(offset, text);
  return source;
}

}  // namespace blockterm::mutation
