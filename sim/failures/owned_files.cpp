#include "failures/owned_files.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <iterator>

namespace blockterm {
namespace {

namespace fs = std::filesystem;

constexpr const char* kListName = ".blockterm-files";
constexpr std::string_view kListHeading = "# The next run of blockterm here removes these files.";
constexpr std::string_view kDraftPrefix = ".blockterm-draft-";

fs::path writable_directory(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) refuse_to_write(path, error.message());
  if (access(path.c_str(), R_OK | W_OK | X_OK) != 0) refuse_to_write(path, std::strerror(errno));
  return path;
}

bool is_plain_file(const fs::path& path) {
  std::error_code missing;
  return fs::is_regular_file(fs::symlink_status(path, missing));
}

// FNV-1a
std::string digest_of(const fs::path& path) {
  std::uint64_t digest = 0xCBF29CE484222325;
  std::ifstream file(path, std::ios::binary);
  for (std::istreambuf_iterator<char> byte(file), end; byte != end; ++byte) {
    digest = (digest ^ static_cast<std::uint8_t>(*byte)) * 0x100000001B3;
  }
  return fmt::format("{:016x}", digest);
}

void remove_file(const fs::path& path) {
  if (unlink(path.c_str()) != 0) refuse_to_write(path, std::strerror(errno));
}

}  // namespace

OwnedFiles::OwnedFiles(const std::string& directory)
    : directory_(writable_directory(directory)), lock_(path_of(kListName)) {
  remove_earlier_files();
}

bool OwnedFiles::is_free(const std::string& name) const {
  std::error_code missing;
  return !fs::exists(fs::symlink_status(path_of(name), missing));
}

std::string OwnedFiles::draft_name() {
  return path_of(fmt::format("{}{}", kDraftPrefix, drafts_++));
}

// Listed first, so that a kill cannot leave a file that nobody removes.
void OwnedFiles::add_draft(const std::string& name, const std::string& draft) {
  if (!list_) list_.emplace(path_of(kListName)).append(fmt::format("{}\n", kListHeading));
  list_->append(fmt::format("{} {}\n", digest_of(draft), name));
  std::error_code error;
  fs::rename(draft, path_of(name), error);
  if (error) refuse_to_write(path_of(name), error.message());
}

void OwnedFiles::add(const std::string& name, std::string_view bytes) {
  const std::string draft = draft_name();
  write_file(draft, bytes);
  add_draft(name, draft);
}

void OwnedFiles::remove_earlier_files() const {
  for (const fs::path& path : fs::directory_iterator(directory_)) {
    if (path.filename().string().rfind(kDraftPrefix, 0) == 0) remove_file(path);
  }
  if (is_free(kListName)) return;
  const fs::path list_path = path_of(kListName);
  if (!is_plain_file(list_path)) refuse_to_write(list_path, "it is not a regular file");
  std::ifstream list(list_path);
  std::string heading;
  if (std::getline(list, heading) && heading != kListHeading) {
    refuse_to_write(list_path, "it is not a list that blockterm wrote");
  }
  for (std::string digest, name; list >> digest >> name;) {
    const fs::path path = directory_ / fs::path(name).filename();
    if (is_plain_file(path) && digest_of(path) == digest) remove_file(path);
  }
  remove_file(list_path);
}

}  // namespace blockterm
