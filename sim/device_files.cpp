#include "device_files.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>

#include "common/devices.hpp"
#include "common/errors.hpp"
#include "common/text.hpp"
#include "output/output_file.hpp"

namespace blockterm {
namespace {

bool is_same_file(const std::string& first, const std::string& second) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  return fs::equivalent(first, second, ignored) ||
         fs::absolute(first, ignored).lexically_normal() ==
             fs::absolute(second, ignored).lexically_normal();
}

void fit(const std::string& device, Setup& setup) {
  const Option* option = device_option(device, *setup.model);
  if (option == nullptr) {
    throw InputError(fmt::format("--{0}: {1} has no {0}", device, setup.model->name));
  }
  for (const Setting& setting : setup.settings) {
    if (setting.name == device && to_lower(setting.value) != option->choices.at(0).name) return;
  }
  setup.set({device, option->choices.at(1).name});
}

// Each character is written at once, so that the file can be followed and survives a kill.
std::function<void(char)> appender_to(const std::string& path) {
  return [path, file = std::shared_ptr<FILE>()](char code) mutable {
    if (!file) {
      if (FILE* opened = std::fopen(path.c_str(), "abe")) file.reset(opened, std::fclose);
    }
    if (!file || std::fputc(code, file.get()) == EOF || std::fflush(file.get()) != 0) {
      throw InputError(fmt::format("{}: cannot write it: {}", path, std::strerror(errno)));
    }
  };
}

}  // namespace

std::vector<Argument> DeviceFiles::arguments(RtlOptions& options) {
  return {
      {"--printer", "FILE", "Collect what is printed in this file",
       [this, &options](const std::string& path) {
         if (path.empty()) throw InputError("the file's name is empty");
         paper_ = path;
         options.on_printed = appender_to(path);
       }},
      {"--tape", "FILE.tap", "Keep a drive's tape in this SIMH file; once for each drive",
       [this, &options](const std::string& path) {
         add_tape(path);
         options.tape_files = tapes_;
       }},
  };
}

void DeviceFiles::add_tape(const std::string& path) {
  if (path.empty()) throw InputError("the file's name is empty");
  if (tapes_.size() == std::tuple_size_v<TapeDrives>) throw InputError("there are only two drives");
  if (!tapes_.empty() && is_same_file(tapes_.front(), path)) {
    throw InputError(path + " is already in the first drive");
  }
  tapes_.push_back(path);
}

void DeviceFiles::fit_devices(Setup& setup) const {
  if (!paper_.empty()) fit("printer", setup);
  if (!tapes_.empty()) fit("tape", setup);
}

void DeviceFiles::start_paper() const {
  if (!paper_.empty()) write_file(paper_, "");
}

std::string DeviceFiles::repeated() const {
  std::string words = paper_.empty() ? "" : " --printer " + shell_word(paper_);
  for (const std::string& tape : tapes_) words += " --tape " + shell_word(tape);
  return words;
}

}  // namespace blockterm
