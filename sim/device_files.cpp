#include "device_files.hpp"

#include <fmt/core.h>

#include "support/errors.hpp"
#include "support/text.hpp"
#include "terminal/devices.hpp"

namespace blockterm {
namespace {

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

}  // namespace

std::vector<Argument> DeviceFiles::arguments(RtlOptions& options) {
  return {
      {"--printer", "FILE", "Collect what is printed in this file",
       [this, &options](const std::string& path) {
         if (path.empty()) throw InputError("the file's name is empty");
         paper_ = path;
         options.on_printed = [this](char code) { paper_file_->append({&code, 1}); };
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
  if (!tapes_.empty() && identity_of(path) && identity_of(path) == identity_of(tapes_.front())) {
    throw InputError(path + " is already in the first drive");
  }
  tapes_.push_back(path);
}

void DeviceFiles::fit_devices(Setup& setup) const {
  if (!paper_.empty()) fit("printer", setup);
  if (!tapes_.empty()) fit("tape", setup);
}

void DeviceFiles::declare_to(FileGuard& guard) const {
  for (const std::string& tape : tapes_) guard.keeps(tape, "--tape", FileKind::Tape);
  guard.writes(paper_, "--printer");
}

void DeviceFiles::start_paper() {
  if (!paper_.empty() && !paper_file_) paper_file_ = std::make_unique<OutputFile>(paper_);
}

std::string DeviceFiles::repeated() const {
  std::string words = paper_.empty() ? "" : " --printer " + shell_path(paper_);
  for (const std::string& tape : tapes_) words += " --tape " + shell_path(tape);
  return words;
}

}  // namespace blockterm
