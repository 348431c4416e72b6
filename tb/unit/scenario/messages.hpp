// Helpers for tests of error messages.
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>

namespace blockterm {

constexpr const char* kNoError = "(no error)";

template <typename Error>
std::string message_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return kNoError;
}

inline testing::AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "'" + part + "' is not in:\n" + text;
}

}  // namespace blockterm
