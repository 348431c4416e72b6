// Holds every table in docs/conformance.md to the tests that exist.
#include <gmock/gmock.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "support/text.hpp"

namespace blockterm {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::IsEmpty;

using Names = std::set<std::string>;

std::string read(const fs::path& path) {
  std::ifstream file(path);
  return {std::istreambuf_iterator<char>(file), {}};
}

// The pieces between separators, without blanks at their ends.
std::vector<std::string> split(const std::string& text, char separator) {
  constexpr const char* kBlanks = " \t\r\n";
  std::vector<std::string> pieces;
  std::istringstream stream(text);
  for (std::string piece; std::getline(stream, piece, separator);) {
    piece.erase(piece.find_last_not_of(kBlanks) + 1);
    pieces.push_back(piece.erase(0, piece.find_first_not_of(kBlanks)));
  }
  return pieces;
}

bool starts_with(const std::string& text, const std::string& start) {
  return text.compare(0, start.size(), start) == 0;
}

// A case goes by `file.scn: name`, or by `folder/file.scn: name` where that is clearer.
void add_cases(const fs::path& path, const std::string& text, Names& names) {
  for (const std::string& line : split(text, '\n')) {
    if (!starts_with(to_lower(line), "case ")) continue;
    const std::string name = path.filename().string() + ":" + line.substr(line.find(' '));
    names.insert(name);
    names.insert(path.parent_path().filename().string() + "/" + name);
  }
}

void add_google_tests(const std::string& text, Names& names) {
  for (const std::string macro : {"\nTEST(", "\nTEST_F(", "\nTEST_P("}) {
    for (size_t at = text.find(macro); at != std::string::npos; at = text.find(macro, at)) {
      at += macro.size();
      const auto arguments = split(text.substr(at, text.find(')', at) - at), ',');
      names.insert(arguments.at(0) + "." + arguments.at(1));
    }
  }
}

Names existing_tests() {
  Names names;
  for (const auto& entry : fs::recursive_directory_iterator(SOURCE_DIR "/tb")) {
    const fs::path& path = entry.path();
    if (path.extension() == ".scn") add_cases(path, read(path), names);
    if (path.extension() == ".cpp") add_google_tests(read(path), names);
  }
  return names;
}

// A row is | paragraph | subject | status | tests |, with each test in backquotes.
std::vector<std::string> row_problems(const std::string& row, const Names& tests) {
  const std::vector<std::string> cells = split(row.substr(1), '|');
  if (cells.size() != 4) return {"the row does not have four cells"};
  const std::string& status = cells[2];
  if (status == "Status" || starts_with(status, "---")) return {};

  const bool needs_test =
      status == "done" || starts_with(status, "choice: ") || starts_with(status, "departs: ");
  if (!needs_test && status != "not built" && !starts_with(status, "not built: ") &&
      status != "not applicable") {
    return {"unknown status '" + status + "'"};
  }
  const std::vector<std::string> pieces = split(cells[3], '`');
  if (needs_test && pieces.size() < 2) return {"no test is named"};
  std::vector<std::string> problems;
  for (size_t i = 1; i < pieces.size(); i += 2) {
    if (tests.count(pieces[i]) == 0) problems.push_back("there is no test '" + pieces[i] + "'");
  }
  return problems;
}

std::vector<std::string> table_problems(const std::string& page, const Names& tests) {
  const std::vector<std::string> lines = split(page, '\n');
  const auto is_row = [](const std::string& line) { return starts_with(line, "|"); };
  if (std::none_of(lines.begin(), lines.end(), is_row)) return {"there is no table"};
  std::vector<std::string> problems;
  for (size_t i = 0; i < lines.size(); ++i) {
    if (!is_row(lines[i])) continue;
    for (const std::string& problem : row_problems(lines[i], tests)) {
      problems.push_back("line " + std::to_string(i + 1) + ": " + problem);
    }
  }
  return problems;
}

TEST(Conformance, EveryRowNamesTestsThatExist) {
  for (const std::string& problem :
       table_problems(read(SOURCE_DIR "/docs/conformance.md"), existing_tests())) {
    ADD_FAILURE() << "docs/conformance.md, " << problem;
  }
}

TEST(Conformance, FindsCasesAndGoogleTestsButNotComments) {
  Names names;
  add_cases("tb/x/a.scn", "case one thing\r\n# case gone\nkey XMT\n", names);
  add_google_tests("\nTEST_F(Suite,\n       Name) {}\n// TEST(Suite, Gone)\n", names);
  EXPECT_THAT(names, ElementsAre("Suite.Name", "a.scn: one thing", "x/a.scn: one thing"));
}

TEST(Conformance, RefusesEachKindOfBadRow) {
  const Names tests = {"A.B", "a.scn: b"};
  EXPECT_THAT(
      table_problems("| 1 | x | done | `A.B`, `a.scn: b` |\n| 2 | x | not built | |", tests),
      IsEmpty());
  EXPECT_THAT(table_problems("| 1 | x | done | `A.B`, `a.scn: c` |\n"
                             "| 2 | x | choice: y | A.B |\n"
                             "| 3 | x | not built | `A.C` |\n"
                             "| 4 | x | choice | `A.B` |\n"
                             "| 5 | done | `A.B` |\n",
                             tests),
              ElementsAre("line 1: there is no test 'a.scn: c'", "line 2: no test is named",
                          "line 3: there is no test 'A.C'", "line 4: unknown status 'choice'",
                          "line 5: the row does not have four cells"));
  EXPECT_THAT(table_problems("", tests), ElementsAre("there is no table"));
}

}  // namespace
}  // namespace blockterm
