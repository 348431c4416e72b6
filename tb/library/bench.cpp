// Each call of the installed header, as a statement for its Session or a look at it.
#include "blockterm/bench.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <cstdio>

#include "bench/wave_file.hpp"
#include "scenario/setting_list.hpp"
#include "scenario/statement_parser.hpp"
#include "session.hpp"
#include "spelling.hpp"
#include "support/text.hpp"

namespace blockterm::bench {
namespace {

// The bench's own exceptions are not visible outside the library.
template <typename Call>
auto with_public_errors(Call call) {
  try {
    return call();
  } catch (const InputError& error) {
    throw BadInput(error.what());
  } catch (const CheckFailure& failure) {
    throw Failure(failure.what());
  }
}

blockterm::Engine rig_engine(Engine engine) {
  switch (engine) {
    case Engine::Both:
      return blockterm::Engine::Both;
    case Engine::Rtl:
      return blockterm::Engine::Rtl;
    case Engine::Golden:
      return blockterm::Engine::Golden;
  }
  throw InputError("the engine is none of Both, Rtl and Golden");
}

Configuration configuration_of(std::string_view model_name, std::string_view options) {
  const Model& model = model_named(model_name);
  options = trimmed(options);
  return Configuration(model,
                       options.empty() ? std::vector<Setting>{} : parse_settings(options, model));
}

RtlOptions tracing_to(const std::string& waveform, Engine engine) {
  RtlOptions options;
  if (waveform.empty()) return options;
  if (engine == Engine::Golden)
    throw InputError("the golden model has no waveform; use Rtl or Both");
  options.wave_file = wave_target(waveform);
  // This shows only in a destructor, which cannot throw.
  options.on_wave_lost = [waveform](const std::string& cause) {
    std::fprintf(stderr, "blockterm: %s: cannot write it: %s\n", waveform.c_str(), cause.c_str());
  };
  return options;
}

std::string with_text(std::string_view keyword, std::string_view text) {
  return fmt::format("{} \"{}\"", keyword, text);
}

}  // namespace

BadInput::~BadInput() = default;
Failure::~Failure() = default;

Terminal::Terminal(std::string_view model, std::string_view options, Engine engine,
                   std::string_view waveform)
    : session_(with_public_errors([&] {
        const Configuration configuration = configuration_of(model, options);
        return std::make_unique<Session>(configuration, rig_engine(engine),
                                         tracing_to(std::string(waveform), engine));
      })) {}

Terminal::~Terminal() = default;
Terminal::Terminal(Terminal&& other) noexcept = default;
Terminal& Terminal::operator=(Terminal&& other) noexcept = default;

Terminal::Session& Terminal::session() const {
  if (!session_) throw std::logic_error("this blockterm::bench::Terminal was moved from");
  return *session_;
}

void Terminal::host(std::string_view text) {
  with_public_errors([&] { session().perform(with_text("host", text)); });
}

std::string Terminal::reply() {
  const std::string sent = reply_bytes();
  return spell_reply(sent, session().runner().in_force());
}

void Terminal::host_bytes(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) text += fmt::format("<x{:02X}>", static_cast<std::uint8_t>(byte));
  host(text);
}

std::string Terminal::reply_bytes() { return session().runner().take_reply(); }

void Terminal::send(std::string_view text) {
  with_public_errors([&] { session().perform(with_text("send", text)); });
}

std::optional<std::string> Terminal::collect() {
  const std::optional<std::string> codes = with_public_errors([&] { return session().collect(); });
  if (!codes) return std::nullopt;
  return spell_message(*codes, session().runner().in_force());
}

void Terminal::type(std::string_view text) {
  with_public_errors([&] { session().perform(with_text("type", text)); });
}

void Terminal::key(std::string_view names) {
  with_public_errors([&] { session().perform(fmt::format("key {}", names)); });
}

void Terminal::wait(std::chrono::microseconds time) {
  if (time.count() < 0) throw BadInput("cannot wait for a negative time, " + to_string(time));
  with_public_errors([&] { session().perform("wait " + to_string(time)); });
}

std::string Terminal::row(int number) const {
  return with_public_errors(
      [&] { return spell_row(session().row(number), session().configuration()); });
}

Cursor Terminal::cursor() const {
  const Screen screen = session().screen();
  return {screen.cursor_column + 1, screen.cursor_row + 1};
}

bool Terminal::lamp(std::string_view name) const {
  return with_public_errors(
      [&] { return session().screen().lamp(lamp_named(name, session().configuration().model())); });
}

void Terminal::run(std::string_view statements) {
  with_public_errors([&] { session().perform_lines(statements); });
}

}  // namespace blockterm::bench
