// libFuzzer's entry to the function of properties.hpp that CHECK names.
#include <cstddef>
#include <cstdint>

#include "parsers/properties.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  blockterm::parsers::CHECK({reinterpret_cast<const char*>(bytes), size});
  return 0;
}
