// The two steps of scripts/mutate, between which it builds:
//   mutator write ROOT WORK SEED COUNT               WORK/rtl gets the RTL with the switches
//   mutator hunt ROOT WORK SEED COUNT SECONDS TEXT   tries the faults whose line has TEXT in it
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "mutation/hunt.hpp"
#include "mutation/sample.hpp"
#include "support/errors.hpp"

namespace blockterm::mutation {
namespace {

std::vector<Fault> faults_under(const Path& rtl) {
  std::vector<Fault> all;
  for (const Path& file : files_under(rtl)) {
    if (file.extension() != ".sv") continue;
    for (Fault& fault : possible_faults(file.lexically_relative(rtl), contents_of(file))) {
      all.push_back(std::move(fault));
    }
  }
  return all;
}

void write(const Path& rtl, const Path& copy, const Sample& sample) {
  for (const Path& file : files_under(rtl)) {
    const Path name = file.lexically_relative(rtl);
    update_file(copy / name, with_switches(name, contents_of(file), sample));
  }
  for (const Path& file : files_under(copy)) {
    if (!exists(rtl / file.lexically_relative(copy))) remove(file);
  }
}

// A fault's name on a line, and its reason on the indented lines below.
std::set<std::string> read_equivalents(const Path& file, const std::vector<Fault>& possible) {
  std::set<std::string> names;
  const std::vector<std::string> lines = lines_of(file);
  for (size_t i = 0; i < lines.size(); ++i) {
    const std::string& name = lines[i];
    if (name.empty() || name[0] == '#' || name[0] == ' ') continue;
    if (i + 1 == lines.size() || lines[i + 1].rfind("  ", 0) != 0) {
      throw InputError(fmt::format("{}:{}: no reason follows", file.string(), i + 1));
    }
    if (std::none_of(possible.begin(), possible.end(),
                     [&name](const Fault& fault) { return fault.name == name; })) {
      fmt::print("{}:{}: the RTL no longer offers this fault\n", file.string(), i + 1);
    }
    names.insert(name);
  }
  return names;
}

bool hunt_all(Hunt hunt, const Sample& sample, const std::set<std::string>& equivalents,
              double most_seconds, const std::string& text) {
  std::map<std::string, int> counts;
  int total = 0;
  bool all_explained = true;
  for (const auto& [number, fault] : sample) {
    const std::string line = fmt::format("{:5} {}", number, fault.name);
    if (line.find(text) == std::string::npos) continue;
    const bool listed = equivalents.count(fault.name) != 0;
    Hunt::Result result{"passed", "see tb/mutation/equivalent.txt"};
    if (!listed || !text.empty()) result = hunt.pursue(number, fault, most_seconds);
    std::string state = result.verdict == "failed" ? "caught" : result.verdict;
    if (state == "passed") state = listed ? "equivalent" : "SURVIVED";
    const bool caught = state == "caught" || state == "hung" || state == "crashed";
    if (caught && listed) result.detail += ", though it is listed as equivalent";
    all_explained = all_explained && (listed ? state == "equivalent" : caught);
    fmt::print("{:10} {}\n{:17}{}\n", state, line, "", result.detail);
    std::fflush(stdout);
    ++counts[state];
    ++total;
  }
  if (total == 0) throw InputError(fmt::format("no fault of the sample has '{}' in it", text));
  const int caught = counts["caught"] + counts["hung"] + counts["crashed"];
  fmt::print(
      "{} of {} faults caught ({:.1f} %), {} of them by a hang and {} by a crash; "
      "{} equivalent, {} survived, {} undecided\n",
      caught, total, 100.0 * caught / total, counts["hung"], counts["crashed"],
      counts["equivalent"], counts["SURVIVED"], counts["undecided"]);
  return all_explained;
}

bool carry_out(const std::vector<std::string>& words) {
  const bool writing = words.size() == 5 && words[0] == "write";
  if (!writing && (words.size() != 7 || words[0] != "hunt")) {
    throw InputError("this program is a part of scripts/mutate");
  }
  const Path root = words[1], work = words[2];
  const std::vector<Fault> possible = faults_under(root / "rtl");
  const Sample sample = draw(possible, std::stoull(words[3]), std::stoull(words[4]));
  if (writing) {
    write(root / "rtl", work / "rtl", sample);
    std::map<Kind, int> kinds;
    for (const auto& [number, fault] : sample) ++kinds[fault.kind];
    fmt::print("{} of {} possible faults: {} operators, {} constants, {} dropped assignments\n",
               sample.size(), possible.size(), kinds[Kind::Operator], kinds[Kind::Constant],
               kinds[Kind::Dropped]);
    return true;
  }
  const std::vector<std::string> programs = lines_of(work / "build/tb/mutation/programs.txt");
  return hunt_all({list_tests(programs, root / "tb/scenarios", work), work}, sample,
                  read_equivalents(root / "tb/mutation/equivalent.txt", possible),
                  std::stod(words[5]), words[6]);
}

}  // namespace
}  // namespace blockterm::mutation

int main(int argc, char** argv) try {
  return blockterm::mutation::carry_out({argv + 1, argv + argc}) ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "mutate: %s\n", error.what());
  return 2;
}
