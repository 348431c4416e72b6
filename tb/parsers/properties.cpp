#include "parsers/properties.hpp"

#include <fmt/core.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "config_file.hpp"
#include "earom_file.hpp"
#include "scenario/statement_parser.hpp"
#include "support/text.hpp"
#include "support/text_file.hpp"
#include "support/unicode.hpp"
#include "terminal/tape_file.hpp"

namespace blockterm::parsers {
namespace {

constexpr const char* kFile = "file";

void require(bool holds, std::string_view property, std::string_view evidence) {
  if (!holds) throw BrokenProperty(fmt::format("{}: {}", property, printable(evidence)));
}

// One line of valid UTF-8 that a terminal can show: `file:line: cause`, for a line of the file.
void check_complaint(const std::string& complaint, std::string_view bytes) {
  const auto ends_line = [](char c) { return c == '\n' || c == '\r'; };
  const size_t lines = 1 + std::count_if(bytes.begin(), bytes.end(), ends_line);
  size_t line = 0;
  char cause = 0;
  const int fields = std::sscanf(complaint.c_str(), "file:%zu: %c", &line, &cause);
  require(fields == 2 && line >= 1 && line <= lines, "no line or no cause", complaint);
  for (std::string_view rest = complaint; !rest.empty();) {
    const char32_t c = take_utf8(rest);
    require(c != kInvalidCharacter && (c >= ' ' || c == '\t'), "not a line of text", complaint);
  }
}

// `read` returns the fixed spelling of a decoded text.
Outcome check_text_file(std::string_view bytes, std::string (*read)(const std::string&)) {
  try {
    return {true, read(decode_text(bytes, kFile))};
  } catch (const FileError& error) {
    check_complaint(error.what(), bytes);
    return {false, error.what()};
  }
}

// `rewrite` reads a text and writes it again.
template <class Rewrite>
void require_round_trip(const std::string& written, Rewrite rewrite) {
  try {
    require(rewrite(written) == written, "it is read back as something else", written);
  } catch (const InputError& error) {
    require(false, std::string("it cannot be read back: ") + error.what(), written);
  }
}

std::string read_scenario_text(const std::string& text) {
  std::string all;
  for (const Case& test : parse_scenario(text, kFile).cases) {
    const Configuration& configuration = test.configuration;
    const CharacterSet& set = character_set(configuration);
    all += fmt::format("{}: case {} on {} ", test.line, test.name, configuration.model().name);
    all +=
        printable(std::string(configuration.registers().begin(), configuration.registers().end()));
    for (const Step& step : test.steps) {
      const std::string line = to_string(step.statement, set);
      require_round_trip(line, [&](const std::string& written) {
        return to_string(parse_statement(decode_text(written, kFile), configuration), set);
      });
      all += fmt::format("\n{}: {}", step.line, line);
    }
    all += '\n';
  }
  return all;
}

std::string toml_of(const Setup& setup, bool with_model) {
  std::string toml = with_model ? fmt::format("model = '{}'\n", setup.model->name) : "";
  for (const Setting& setting : setup.settings) {
    toml += setting.name + " = \"";
    for (const char c : setting.value) {
      const bool plain = c >= ' ' && c <= '~' && c != '"' && c != '\\';
      toml += plain ? std::string(1, c) : fmt::format("\\u{:04X}", static_cast<std::uint8_t>(c));
    }
    toml += "\"\n";
  }
  return toml;
}

std::string read_config_text(const std::string& text) {
  const Setup setup = parse_config(text, kFile);
  const bool with_model = setup.model != Setup{}.model;  // without one, any model's options will do
  std::string toml = toml_of(setup, with_model);
  require_round_trip(toml, [with_model](const std::string& written) {
    return toml_of(parse_config(written, kFile), with_model);
  });
  try {
    const Configuration settled(*setup.model, setup.settings);
  } catch (const InputError& error) {
    toml += fmt::format("# {}\n", error.what());  // --model and --set may still put this right
  }
  return toml;
}

std::string read_earom_text(const std::string& text) {
  const Earom earom = parse_earom(text, kFile);
  std::string written = earom_text(earom);
  require(has_good_crc(earom), "a wrong CRC is accepted", text);
  require_round_trip(written,
                     [](const std::string& each) { return earom_text(parse_earom(each, kFile)); });
  return written;
}

// Has a path, for TapeFile, but never touches a disk.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view bytes) : descriptor_(memfd_create("tape", 0)) {
    const bool written = bytes.empty() || write(descriptor_, bytes.data(), bytes.size()) ==
                                              static_cast<ssize_t>(bytes.size());
    if (descriptor_ < 0 || !written) throw std::runtime_error("cannot make a file in memory");
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { close(descriptor_); }

  std::string path() const { return fmt::format("/proc/self/fd/{}", descriptor_); }

 private:
  int descriptor_;
};

std::string listing_of(const TapeRecords& records, size_t count) {
  std::string listing;
  for (TapeRecords::Place place; place.count < count;) {
    const TapeRecord record = records.pass(place).record();
    listing += fmt::format("{} {}\n", static_cast<int>(record.kind), printable(record.data));
  }
  return listing;
}

// Whatever the file held, a record written after the first `kept` is its last, and they survive.
void check_writing(std::string_view bytes, size_t kept) {
  const MemoryFile image(bytes);
  TapeRecords records, found;
  TapeFile file(image.path(), records);
  if (!file.refusal(kept).empty()) {
    require(!file.fault().empty(), "a sound tape cannot be written", file.refusal(kept));
    return;
  }
  const std::string expected = listing_of(records, kept) + "0 ODD\n";
  const std::string cause =
      file.write(records, records.place_after(kept), {TapeRecord::Kind::Data, "ODD"}, true);
  const std::string fault = cause + TapeFile(image.path(), found).fault();
  require(fault.empty(), "a write leaves a damaged tape", fault);
  const std::string listing = listing_of(found, found.size());
  require(listing == expected, "a write changes the tape", listing);
  require(found.image() == records.image(), "the file is not the tape in memory", found.image());
}

}  // namespace

Outcome check_scenario(std::string_view bytes) {
  return check_text_file(bytes, read_scenario_text);
}
Outcome check_config(std::string_view bytes) { return check_text_file(bytes, read_config_text); }
Outcome check_earom(std::string_view bytes) { return check_text_file(bytes, read_earom_text); }

// The records before a fault can be used, so they come before the complaint.
Outcome check_tape(std::string_view bytes) {
  const MemoryFile image(bytes);
  TapeRecords records;
  const std::string fault = TapeFile(image.path(), records).fault();
  const std::string place = fmt::format("record {}, at byte ", records.size() + 1);
  require(fault.empty() || fault.rfind(place, 0) == 0, "the wrong record is blamed", fault);
  check_writing(bytes, records.size());
  check_writing(bytes, records.size() / 2);
  return {fault.empty(), listing_of(records, records.size()) + fault};
}

}  // namespace blockterm::parsers
