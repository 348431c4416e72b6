#include "failures/failure_directory.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <sstream>

#include "output/wave_views.hpp"
#include "support/text.hpp"
#include "support/text_file.hpp"

namespace blockterm {
namespace {

// Small letters and digits with single hyphens between, which any file system and shell takes.
std::string safe_name(const std::string& text) {
  constexpr size_t kLongest = 60;
  std::string name;
  for (const char c : to_lower(text)) {
    if (name.size() == kLongest) break;
    if (std::isalnum(static_cast<unsigned char>(c)) != 0) {
      name += c;
    } else if (!name.empty() && name.back() != '-') {
      name += '-';
    }
  }
  return name.substr(0, name.find_last_not_of('-') + 1);
}

std::string stem_for(const std::filesystem::path& file, const Case& test) {
  std::string stem = safe_name(file.stem());
  if (stem.empty()) stem = "scenario";
  if (test.name == file.string()) return stem;
  const std::string name = safe_name(test.name);
  return fmt::format("{}-{}{}{}", stem, test.line, name.empty() ? "" : "-", name);
}

}  // namespace

Evidence::~Evidence() {
  std::error_code kept;
  std::filesystem::remove(trace, kept);
}

std::string FailureDirectory::keep(const std::string& scenario_file, const Case& test,
                                   const std::string& report, const Evidence& evidence) {
  const std::string stem =
      free_stem(stem_for(scenario_file, test), {".fst", ".gtkw", ".png", ".txt"});
  if (!evidence.trace_loss.empty()) {
    refuse_to_write(files_.path_of(stem + ".fst"),
                    "the waveforms end early: " + evidence.trace_loss);
  }
  const bool has_view = !evidence.view.empty();
  files_.add_draft(stem + ".fst", evidence.trace);
  files_.add(stem + ".png", evidence.picture);
  if (has_view) {
    if (viewer_prefix_.empty()) copy_viewer_files();
    files_.add(stem + ".gtkw", portable_view(evidence.view, stem));
  }
  const auto lines_from = [&](const std::filesystem::path& folder) {
    const std::string files = folder / stem;
    return fmt::format("{}  picture  {}.png\n  open     {}\n",
                       evidence.note.empty() ? "" : "  note     " + evidence.note + "\n", files,
                       view_command(files + ".fst", has_view ? files + ".gtkw" : "",
                                    folder / (viewer_prefix_ + kViewScript), evidence.symptom));
  };
  files_.add(stem + ".txt", report + lines_from(""));
  return lines_from(files_.path_of(""));
}

std::string FailureDirectory::free_stem(const std::string& wanted,
                                        const std::vector<std::string>& endings) const {
  for (int number = 1;; ++number) {
    std::string stem = number == 1 ? wanted : fmt::format("{}_{}", wanted, number);
    const auto is_free = [&](const std::string& ending) { return files_.is_free(stem + ending); };
    if (std::all_of(endings.begin(), endings.end(), is_free)) return stem;
  }
}

void FailureDirectory::copy_viewer_files() {
  const std::filesystem::path waves = waves_folder();
  std::vector<std::string> endings;
  for (const auto& entry : std::filesystem::directory_iterator(waves)) {
    if (entry.is_directory() || entry.path().extension() == ".gtkw") continue;
    endings.push_back("." + entry.path().filename().string());
  }
  const std::string stem = free_stem("gtkwave", endings);
  for (const std::string& ending : endings) {
    files_.add(stem + ending, read_text_file(waves / ending.substr(1)));
  }
  viewer_prefix_ = stem + ".";
}

// GTKWave finds the trace and the filters by their paths from the savefile entry.
std::string FailureDirectory::portable_view(const std::filesystem::path& saved,
                                            const std::string& stem) const {
  std::string view;
  std::istringstream lines(read_text_file(saved));
  for (std::string line; std::getline(lines, line);) {
    if (line.rfind("[savefile]", 0) == 0) {
      line = fmt::format("[dumpfile] \"/kept/{0}.fst\"\n[savefile] \"/kept/{0}.gtkw\"", stem);
    } else if (line.rfind('^', 0) == 0) {
      line = fmt::format("{} /kept/{}{}", line.substr(0, line.find(' ')), viewer_prefix_,
                         line.substr(line.rfind('/') + 1));
    }
    view += line + "\n";
  }
  return view;
}

}  // namespace blockterm
