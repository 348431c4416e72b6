// Guards around Verilator's FST writer, which unlinks whatever has its file's name, even a device,
// and ignores failed writes.
#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

#include "common/errors.hpp"

namespace blockterm {

// The name to give the writer: where `path` leads, so that a link stays, or none for /dev/null.
// Throws InputError if anything else but a regular file is there.
inline std::string wave_target(const std::string& path) {
  std::error_code missing;
  if (!std::filesystem::exists(path, missing)) return path;
  if (std::filesystem::canonical(path, missing) == "/dev/null") return {};
  if (!std::filesystem::is_regular_file(path)) {
    throw InputError(path + ": cannot write it: waveforms need a regular file");
  }
  return std::filesystem::canonical(path);
}

// Throws InputError if a regular file at `path` ends early. An FST file is a chain of blocks, each
// a type and a big-endian length that counts itself, and the signals' names are written last.
inline void require_whole_wave_file(const std::string& path) {
  constexpr int kLengthBytes = 8;
  constexpr std::string_view kTypesOfNames = "\x04\x06\x07";  // by gzip, LZ4, and LZ4 twice
  std::error_code not_regular;
  std::uintmax_t left = std::filesystem::file_size(path, not_regular);
  if (not_regular) return;
  std::ifstream file(path, std::ios::binary);
  for (char type = 0; file.get(type);) {
    std::uintmax_t length = 0;
    for (int i = 0; i < kLengthBytes; ++i) length = length << 8 | (file.get() & 0xFF);
    if (length < kLengthBytes || length >= left) break;
    if (kTypesOfNames.find(type) != std::string_view::npos) return;
    left -= 1 + length;
    file.seekg(static_cast<std::streamoff>(length - kLengthBytes), std::ios::cur);
  }
  throw InputError(path + ": cannot write it: the waveforms end early; the disk may be full");
}

}  // namespace blockterm
