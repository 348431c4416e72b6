#include "output/junit.hpp"

#include <fmt/core.h>

#include "scenario/text_file.hpp"

namespace blockterm {
namespace {

bool xml_allows(char32_t c) {
  return c == '\t' || c == '\n' ||
         (c >= ' ' && c != 0xFFFE && c != 0xFFFF && c != kInvalidCharacter);
}

std::string escaped(std::string_view text) {
  std::string xml;
  while (!text.empty()) {
    const char* start = text.data();
    const char32_t c = take_utf8(text);
    if (!xml_allows(c)) {
      xml += "&#xFFFD;";
    } else if (c == '&' || c == '"' || c == '<' || c == '>') {
      xml += c == '&' ? "&amp;" : c == '"' ? "&quot;" : c == '<' ? "&lt;" : "&gt;";
    } else {
      xml.append(start, text.data());
    }
  }
  return xml;
}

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

std::string case_element(const std::string& file, const CaseResult& result) {
  const std::string opening = fmt::format(
      R"(    <testcase name="{0}" classname="{1}" file="{1}" line="{2}" time="{3:.3f}")",
      escaped(result.name), escaped(file), result.line, result.seconds);
  if (result.failure.empty()) return opening + "/>\n";
  return fmt::format("{}>\n      <failure message=\"{}\">{}</failure>\n    </testcase>\n", opening,
                     escaped(result.failure.substr(0, result.failure.find('\n'))),
                     escaped(result.failure));
}

}  // namespace

std::string junit_report(const std::vector<SuiteResult>& suites) {
  Totals overall;
  std::string body;
  for (const SuiteResult& suite : suites) {
    Totals totals;
    std::string cases;
    for (const CaseResult& result : suite.cases) {
      totals.add(result);
      overall.add(result);
      cases += case_element(suite.file, result);
    }
    body += fmt::format("  <testsuite name=\"{}\" {}>\n{}  </testsuite>\n", escaped(suite.file),
                        totals.attributes(), cases);
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n{}</testsuites>\n",
      overall.attributes(), body);
}

}  // namespace blockterm
