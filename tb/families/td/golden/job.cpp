#include "families/td/golden/job.hpp"

#include <map>
#include <string>

namespace blockterm::golden {
namespace {

using Kind = Job::Kind;

struct Dialect {
  std::map<std::string_view, Kind> plain;
  std::map<char, Kind> with_drive;
  std::string_view drives;
  std::string_view searches;  // of each drive
  Kind search;
};

const Dialect& dialect_of(TdSeries series, Source source) {
  static const Dialect td820 = {
      {{";", Kind::Print}, {":", Kind::PrintUnprotected}, {"=", Kind::PrintControl}},
      {{'G', Kind::Write},
       {'A', Kind::WriteMark},
       {'H', Kind::ReadRecord},
       {'+', Kind::SendRecord},
       {'*', Kind::ReadPage},
       {')', Kind::SendPage},
       {'B', Kind::Backspace},
       {'I', Kind::Rewind}},
      "01",
      "VU",
      Kind::SearchRecords};
  static const Dialect td830_host = {{{";", Kind::Print},
                                      {":", Kind::PrintUnprotected},
                                      {"=", Kind::PrintControl},
                                      {" F", Kind::PrinterTest},
                                      {" G", Kind::TapeTest}},
                                     {{'G', Kind::Write},
                                      {'Q', Kind::WriteUnprotected},
                                      {'A', Kind::WriteMark},
                                      {'H', Kind::ReadRecord},
                                      {'*', Kind::ReadPage},
                                      {',', Kind::SendPage},
                                      {'+', Kind::SendFile},
                                      {'B', Kind::Backspace},
                                      {'I', Kind::Rewind}},
                                     "12",
                                     "UV",
                                     Kind::SearchMarks};
  static const Dialect td830_keyboard = {{{";", Kind::Print},
                                          {":", Kind::PrintUnprotected},
                                          {"=", Kind::PrintControl},
                                          {"@", Kind::PrintForever},
                                          {" F", Kind::PrinterTest},
                                          {" G", Kind::TapeTest}},
                                         {{'\'', Kind::Write},
                                          {'(', Kind::WriteUnprotected},
                                          {'*', Kind::WriteMark},
                                          {'$', Kind::ReadRecord},
                                          {'#', Kind::ReadPage},
                                          {'%', Kind::SendPage},
                                          {'&', Kind::SendFile},
                                          {')', Kind::Backspace},
                                          {'^', Kind::Rewind}},
                                         "12",
                                         "!\"",
                                         Kind::SearchMarks};
  if (series != TdSeries::Td830) return td820;
  return source == Source::Host ? td830_host : td830_keyboard;
}

}  // namespace

std::optional<Job> job_for(std::string_view sequence, TdSeries series, Source source) {
  constexpr size_t kNone = std::string_view::npos;
  const Dialect& dialect = dialect_of(series, source);
  if (const auto plain = dialect.plain.find(sequence); plain != dialect.plain.end()) {
    return Job{plain->second, source};
  }
  const std::string parameter(sequence.substr(1));
  const auto command = dialect.with_drive.find(sequence[0]);
  if (command != dialect.with_drive.end() && parameter.size() == 1) {
    const size_t drive = dialect.drives.find(parameter[0]);
    if (drive != kNone) return Job{command->second, source, static_cast<int>(drive)};
  }
  const size_t drive = dialect.searches.find(sequence[0]);
  if (drive == kNone || parameter.size() != 3 || parameter.find_first_not_of("0123456789") != kNone)
    return std::nullopt;
  return Job{dialect.search, source, static_cast<int>(drive), std::stoi(parameter)};
}

}  // namespace blockterm::golden
