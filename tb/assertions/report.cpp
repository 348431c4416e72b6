#include "assertions/report.hpp"

#include <fmt/core.h>

#include <string_view>

#include "support/errors.hpp"

namespace blockterm {

void fail_assertion(const std::string& file, int line, const std::string& scope) {
  constexpr std::string_view kRoot = SOURCE_DIR "/";
  const size_t root_length = file.rfind(kRoot, 0) == 0 ? kRoot.size() : 0;
  const size_t last_dot = scope.rfind('.');
  throw AssertionFailure(fmt::format("{}:{}: assertion {} failed in {}", file.substr(root_length),
                                     line, scope.substr(last_dot + 1), scope.substr(0, last_dot)));
}

}  // namespace blockterm
