#include "output/junit.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace blockterm {
namespace {

bool xml_allows(char32_t c) {
  return c == '\t' || c == '\n' ||
         (c >= ' ' && c != 0xFFFE && c != 0xFFFF && c != kInvalidCharacter);
}

std::string escaped(std::string_view text, bool in_attribute = true) {
  std::string xml;
  while (!text.empty()) {
    const char* start = text.data();
    const char32_t c = take_utf8(text);
    if (!xml_allows(c)) {
      xml += "\uFFFD";
    } else if (c == '\t' || c == '\n') {  // in an attribute, these would be read as blanks
      xml += in_attribute ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, *start);
    } else if (c == '&' || c == '"' || c == '<' || c == '>') {
      xml += c == '&' ? "&amp;" : c == '"' ? "&quot;" : c == '<' ? "&lt;" : "&gt;";
    } else {
      xml.append(start, text.data());
    }
  }
  return xml;
}

// Jenkins takes what precedes the last dot as the package, so only folders end in one.
std::string class_of(const std::string& file) {
  std::filesystem::path path = std::filesystem::path(file).lexically_normal().relative_path();
  if (to_lower(path.extension().string()) == ".scn") path.replace_extension();
  std::string name;
  for (std::string part : path) {
    if (part == "..") continue;
    std::replace(part.begin(), part.end(), '.', '_');
    name += (name.empty() ? "" : ".") + part;
  }
  return name;
}

// GitLab keeps only one of the cases whose class and name, joined by an underscore, are the same.
class UniqueNames {
 public:
  explicit UniqueNames(const std::vector<SuiteResult>& suites) {
    for (const SuiteResult& suite : suites) {
      const std::string type = class_of(suite.file);
      for (const CaseResult& result : suite.cases) uses_.emplace(key(type, result.name), 0);
    }
  }

  // A repeated name gets a number, but never one that makes it another case's name.
  std::string take(const std::string& type, const std::string& name) {
    int& uses = uses_.at(key(type, name));
    if (++uses == 1) return name;
    for (;; ++uses) {
      std::string numbered = fmt::format("{} ({})", name, uses);
      if (uses_.emplace(key(type, numbered), 1).second) return numbered;
    }
  }

 private:
  static std::string key(const std::string& type, const std::string& name) {
    return escaped(type + "_" + name);
  }

  std::map<std::string, int> uses_;
};

struct Totals {
  size_t tests = 0;
  size_t failures = 0;
  double seconds = 0;

  void add(const CaseResult& result) {
    ++tests;
    if (!result.failure.empty()) ++failures;
    seconds += result.seconds;
  }
  std::string attributes() const {
    return fmt::format(R"(tests="{}" failures="{}" errors="0" time="{:.3f}")", tests, failures,
                       seconds);
  }
};

std::string case_element(const std::string& file, const CaseResult& result, UniqueNames& names) {
  const std::string type = class_of(file);
  const std::string opening =
      fmt::format(R"(    <testcase name="{}" classname="{}" file="{}" line="{}" time="{:.3f}")",
                  escaped(names.take(type, result.name)), escaped(type), escaped(file), result.line,
                  result.seconds);
  if (result.failure.empty()) return opening + "/>\n";
  return fmt::format("{}>\n      <failure message=\"{}\">{}</failure>\n    </testcase>\n", opening,
                     escaped(result.failure.substr(0, result.failure.find('\n'))),
                     escaped(result.failure, false));
}

}  // namespace

std::string junit_report(const std::vector<SuiteResult>& suites) {
  UniqueNames names(suites);
  Totals overall;
  std::string body;
  for (const SuiteResult& suite : suites) {
    Totals totals;
    std::string cases;
    for (const CaseResult& result : suite.cases) {
      totals.add(result);
      overall.add(result);
      cases += case_element(suite.file, result, names);
    }
    body += fmt::format("  <testsuite name=\"{}\" {}>\n{}  </testsuite>\n", escaped(suite.file),
                        totals.attributes(), cases);
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n{}</testsuites>\n",
      overall.attributes(), body);
}

}  // namespace blockterm
