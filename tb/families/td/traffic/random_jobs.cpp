// Print and tape commands, cards, and the bench's switches for their devices.
#include <fmt/core.h>

#include <algorithm>

#include "families/td/traffic/random_operator.hpp"
#include "support/ascii.hpp"

namespace blockterm::fuzz {

using namespace statement;

// Mostly a few lines, or about a tape record, since time in a job is what costs.
std::string RandomText::short_range() {
  const int columns = page().columns();
  const int cell = dice_.pick({dice_.between(1, 12), dice_.between(1, 12), columns,
                               dice_.between(1, 2 * columns + 1), dice_.between(255, 257)});
  return position(std::min(cell, page().size() - 1));
}

std::string RandomText::job() {
  const PeripheralOptions& devices = trial_.devices();
  const bool has_printer = devices.printer != PrinterKind::None;
  if (dice_.percent(devices.tape == TapeKind::None ? 95 : has_printer ? 35 : 3)) {
    return {dice_.letter_of(";;;:::==")};
  }
  const bool keys = at_td830_keyboard();
  const int drive = dice_.percent(80) ? 0 : 1;
  if (dice_.percent(10)) {
    const char* searches = keys ? "!\"" : td830() ? "UV" : "VU";
    return searches[drive] + std::string(dice_.pick({"000", "001", "001", "002", "010", "0:1"}));
  }
  const char command = dice_.letter_of(keys      ? "'''((**$$#%&&))^^^"
                                       : td830() ? "GGGQQAAHH*,++BBIII"
                                                 : "GGGGAAHH+*)BBIII");
  const char first_drive = td830() ? '1' : '0';
  return {command, dice_.percent(3) ? '3' : static_cast<char>(first_drive + drive)};
}

// Reads mostly fail unless a write and a way back come first.
std::vector<std::string> RandomText::jobs() {
  std::vector<std::string> all;
  if (trial_.devices().tape != TapeKind::None && dice_.percent(40)) {
    const bool keys = at_td830_keyboard();
    const char drive = td830() ? '1' : '0';
    all.push_back({dice_.letter_of(keys ? "''(" : td830() ? "GGQ" : "G"), drive});
    all.push_back({dice_.letter_of(keys ? "^)" : "IB"), drive});
    all.push_back({dice_.letter_of(keys ? "$$#%&" : td830() ? "HH*,+" : "HH+*)"), drive});
  }
  for (int count = dice_.between(all.empty() ? 1 : 0, 3); count > 0; --count) all.push_back(job());
  return all;
}

std::string RandomText::message_with_jobs() {
  std::string text = dice_.percent(30) ? form() : dice_.percent(50) ? "<DC4>" : "";
  for (int count = dice_.between(0, 4); count > 0; --count) {
    text += dice_.percent(50) ? word() : dice_.pick({"&", "<CR>", "<HT>", "A J@M", "<US>a&<RS>"});
  }
  if (td830() && dice_.percent(15)) text += page_selection();
  if (dice_.percent(85)) text += ascii::ESC + short_range();
  for (const std::string& each : jobs()) text += ascii::ESC + each;
  if (td830() && dice_.percent(10)) text += dice_.pick({"<ESC> F", "<ESC> G", "<ESC>("});
  return text + dice_.pick({"", "", "", "<DC1>", "<DC1>", "<DLE>P", "<ESC>4"});
}

void RandomOperator::use_devices() {
  const PeripheralOptions devices = trial_.devices();
  if (devices.card_reader && dice_.percent(25)) return swipe_card();
  const bool hindered =
      devices.printer_state != PrinterState::Ready || devices.tape_state != TapeState::Ready;
  if (dice_.percent(hindered ? 35 : 15)) return move_device_switch();
  if (dice_.percent(30)) {
    strike({Key::Home});
    type(dice_.pick({"a&b<HT>c<ETX>", "GI K<CR>x", "<US>1<ETX>2<RS>3"}));
  }
  if (dice_.percent(85)) control(text_.short_range());
  for (const std::string& job : text_.jobs()) control(job);
  if (hindered && dice_.percent(15)) look();
  if (hindered && dice_.percent(40)) strike({Key::Local});
}

void RandomOperator::move_device_switch() {
  const std::string name = dice_.pick({"printer-state", "tape-state"});
  std::string value = "ready";
  if (trial_.configuration().is(name, value) || dice_.percent(20)) {
    value = dice_.percent(60) ? "in-use" : dice_.one_of(option_named(name).choices).name;
  }
  trial_.play(Switch{{{name, value}}});
}

void RandomOperator::swipe_card() {
  std::string characters = dice_.percent(93) ? ";" : std::string{dice_.character('0', '?')};
  for (int count = dice_.pick({0, 3, 8, 16, 37, 38}); count > 0; --count) {
    characters += dice_.character('0', '>');
  }
  const char* end = dice_.weighted<const char*>(
      {{12, "?<BCC>"}, {1, "?<BADBCC>"}, {1, "?"}, {1, "<BCC>"}, {1, "?<BCC>12"}});
  Text text = parse_text(literal(characters) + end);
  if (dice_.percent(10)) text.at(dice_.below(text.size())).bad_parity = true;
  trial_.play(Swipe{text});
  if (!trial_.devices().card_security || dice_.percent(20)) return;
  type(dice_.pick({"1234", "7a8", "<17*9>"}));
  strike({dice_.pick({Key::Xmt, Key::Xmt, Key::Xmt, Key::Local, any_key()})});
}

}  // namespace blockterm::fuzz
