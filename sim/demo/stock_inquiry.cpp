#include "demo/stock_inquiry.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "common/ascii.hpp"
#include "common/text.hpp"
#include "scenario/text_file.hpp"

namespace blockterm {
namespace {

using namespace ascii;

constexpr std::array<std::string_view, 3> kWarehouses = {"Detroit", "Pasadena", "Cumbernauld"};

struct Part {
  std::string_view number;
  std::string_view description;
  int cents;
  std::array<int, kWarehouses.size()> on_hand;
};

constexpr std::array<Part, 6> kParts = {{
    {"C1080", "Punched cards, box of 2,000", 425, {640, 212, 380}},
    {"D2215", "Disk pack, 11 high", 49500, {6, 0, 2}},
    {"K0820", "Keytop set, US legends", 3150, {18, 44, 9}},
    {"P1411", "Fanfold paper, 132 columns", 1875, {95, 130, 61}},
    {"R9249", "Printer ribbon, black", 690, {0, 0, 0}},
    {"T2400", "Magnetic tape, 2,400 feet", 1450, {120, 36, 18}},
}};

constexpr size_t kPartWidth = 6;
constexpr size_t kQuantityWidth = 4;
constexpr int kStatusRow = 11;
constexpr int kRowsWithCatalogue = 24;

// Columns and rows count from 1.
std::string at(int column, int row) {
  return {ESC, '"', static_cast<char>(' ' + column - 1), static_cast<char>(' ' + row - 1)};
}

// Each highlight takes a cell before its text and one after.
std::string reverse(const std::string& text) { return SO + text + SI; }
std::string blinking(const std::string& text) { return CAN + text + SI; }

std::string dollars(int cents) { return fmt::format("${}.{:02}", cents / 100, cents % 100); }

// A tab identifier ends a field early.
std::string take_field(std::string_view& fields, size_t width) {
  const size_t tab = fields.substr(0, width).find(HT);
  std::string field(fields.substr(0, std::min(tab, width)));
  fields.remove_prefix(field.size() + (tab == std::string_view::npos ? 0 : 1));
  return field;
}

// What is echoed to the terminal must not act there as a control character or a delimiter.
std::string echoable(std::string_view field) {
  std::string text = to_upper(trimmed(field));
  const auto is_foreign = [](char c) { return (c < '0' || c > '9') && (c < 'A' || c > 'Z'); };
  std::replace_if(text.begin(), text.end(), is_foreign, '?');
  return text;
}

std::string complaint(const std::string& text) { return at(3, kStatusRow) + blinking(text); }

std::string stock_report(const Part& part, int wanted) {
  std::string text =
      at(4, 5) + fmt::format("{}  {}, {} each", part.number, part.description, dollars(part.cents));
  text += at(3, 6) + reverse(fmt::format("{:36}{:>12}{:>12}{:>14} ", "WAREHOUSE", "ON HAND",
                                         "TO SHIP", "VALUE"));
  int missing = wanted;
  for (size_t i = 0; i < kWarehouses.size(); ++i) {
    const int shipped = std::min(missing, part.on_hand.at(i));
    missing -= shipped;
    text += at(4, 7 + static_cast<int>(i)) + fmt::format("{:36}{:12}{:12}{:>14}", kWarehouses.at(i),
                                                         part.on_hand.at(i), shipped,
                                                         dollars(shipped * part.cents));
  }
  if (missing > 0) return text + complaint(fmt::format("SHORT BY {} OF {}", missing, wanted));
  return text + at(3, kStatusRow) + blinking("IN STOCK") +
         fmt::format(" {} can ship today, for {}", wanted, dollars(wanted * part.cents));
}

std::string catalogue() {
  int row = 14;
  std::string text =
      at(3, row) + reverse(fmt::format("{:10}{:50}{:>14} ", "PART", "CATALOGUE", "PRICE"));
  for (const Part& part : kParts) {
    text += at(4, ++row) +
            fmt::format("{:10}{:50}{:>14}", part.number, part.description, dollars(part.cents));
  }
  return text;
}

}  // namespace

StockInquiry::StockInquiry(const Configuration& configuration)
    : rows_(configuration.model().rows), delimiters_(configuration.value("delimiters")) {}

std::string StockInquiry::first_screen() const {
  return screen("", "", at(4, 5) + "Type a part number and a quantity.");
}

std::string StockInquiry::answer(std::string_view fields) const {
  const std::string number = echoable(take_field(fields, kPartWidth));
  if (!fields.empty() && fields.front() == HT) fields.remove_prefix(1);
  const std::string quantity = echoable(take_field(fields, kQuantityWidth));

  const auto* part = std::find_if(kParts.begin(), kParts.end(),
                                  [&number](const Part& each) { return each.number == number; });
  if (part == kParts.end()) return screen(number, quantity, complaint("NO SUCH PART"));
  int wanted = 1;
  const char* end = quantity.data() + quantity.size();
  if (std::from_chars(quantity.data(), end, wanted).ptr != end || wanted == 0) {
    return screen(number, quantity, complaint("THE QUANTITY MUST BE 1 TO 9999"));
  }
  return screen(number, quantity, stock_report(*part, wanted));
}

std::string StockInquiry::screen(const std::string& part, const std::string& quantity,
                                 const std::string& result) const {
  const char field_start = delimiters_.at(0);
  const char field_end = delimiters_.at(1);
  std::string text =
      FF + reverse(fmt::format("  {:38}{:>36}   ", "GREAT LAKES DATA SUPPLY", "STOCK INQUIRY"));
  text += at(4, 3) + fmt::format("Part number {}{:{}}{}", field_start, part, kPartWidth, field_end);
  text += at(32, 3) + fmt::format("Quantity {}{:>{}}{}", GS, quantity, kQuantityWidth, field_end);
  text += result;
  if (rows_ >= kRowsWithCatalogue) text += catalogue();
  text += at(3, std::min(rows_, kRowsWithCatalogue - 1)) + reverse("TAB ") + "next field   " +
          reverse("XMT ") + "ask the computer   " + reverse("CLEAR ") + "start again";
  return text + ESC + 'W';
}

}  // namespace blockterm
