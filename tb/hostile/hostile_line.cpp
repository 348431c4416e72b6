// Plays noise at a terminal, and after every burst requires it to answer a clean poll and to take
// and return a message. docs/verification.md describes it.
#include <fmt/core.h>

#include <limits>
#include <string>
#include <vector>

#include "hostile/noise.hpp"
#include "line/host_station.hpp"
#include "line/wording.hpp"
#include "scenario/setting_list.hpp"
#include "scenario/statement_parser.hpp"
#include "support/ascii.hpp"

namespace blockterm::hostile {
namespace {

constexpr const char* kUsage =
    "usage: hostile_line LINE SEED SESSIONS CHARACTERS [NAME=VALUE...] [--wave FILE.fst FROM]";

struct Request {
  const Line* line = nullptr;
  std::int64_t first_seed = 0, sessions = 0, characters = 0;
  std::string settings;  // beyond those of the line, each after a space
  RtlOptions rtl;
};

Request parse_request(std::vector<std::string> words) {
  constexpr std::int64_t kMost = std::numeric_limits<int>::max();
  Request request;
  if (words.size() > 3 && words[words.size() - 3] == "--wave") {
    request.rtl.wave_file = words[words.size() - 2];
    request.rtl.wave_from = parse_duration(words.back());
    words.resize(words.size() - 3);
  }
  if (words.size() < 4) throw InputError(kUsage);
  request.line = &line_named(words[0]);
  request.first_seed = parse_number(words[1], "SEED", 1, kMost);
  request.sessions = parse_number(words[2], "SESSIONS", 1, kMost);
  request.characters = parse_number(words[3], "CHARACTERS", 1, kMost);
  for (size_t i = 4; i < words.size(); ++i) request.settings += " " + words[i];
  return request;
}

// One terminal from power-on. The seed gives its variant, its registers' first values and the
// noise.
class Session {
 public:
  Session(const Request& request, std::int64_t seed, Tally& tally)
      : line_(*request.line),
        configuration_(configuration_for(request, seed)),
        wire_(configuration_, with_seed(request.rtl, seed)),
        noise_(line_, configuration_, wire_, seed, tally),
        station_(configuration_,
                 [this](Burst& burst) {
                   wire_.simulation().host().send(burst);
                   return wire_.listen();
                 }),
        tally_(tally) {}

  void play(std::int64_t characters) {
    for (const std::int64_t enough = tally_.characters + characters; tally_.characters < enough;) {
      burst_start_ = now();
      noise_.play_burst();
      station_.transmit(parse_text(line_.abort));
      poll();
      echo(fmt::format("AT {}", now().count()));
      ++tally_.polls;
    }
  }

  Duration now() { return wire_.simulation().now(); }
  Duration burst_start() const { return burst_start_; }

 private:
  static Configuration configuration_for(const Request& request, std::int64_t seed) {
    const Model& model = model_named(request.line->model);
    const std::vector<std::string>& variants = request.line->variants;
    const std::string& variant = variants.at((seed - 1) % variants.size());
    return Configuration(model, parse_settings(variant + request.settings, model));
  }

  static RtlOptions with_seed(RtlOptions options, std::int64_t seed) {
    options.assertions = true;
    options.stay_awake = seed % 8 == 0;
    options.random_seed = static_cast<unsigned>(seed);
    return options;
  }

  // The first one must be answered, and no key has helped.
  void poll() {
    if (line_.enquiries.empty()) station_.fetch();
    for (const Enquiry& enquiry : line_.enquiries) {
      const std::string answer = station_.transmit(parse_text(enquiry.text));
      bool good = false;
      for (const std::string& each : enquiry.answers) {
        good = good || answer.rfind(characters_of(parse_text(each)), 0) == 0;
      }
      if (good) continue;
      throw CheckFailure(fmt::format("wrong answer to {}: \"{}\"", enquiry.text,
                                     abridged(spelled(answer, false))));
    }
  }

  // The text goes to the page and comes back from it.
  void echo(const std::string& text) {
    const std::string page = line_.vocabulary.fresh_page + text;
    const bool direct = !line_.read_back.empty();
    const std::string expected = direct ? text + ascii::ETX : text;
    const std::string returned =
        direct ? station_.transmit(parse_text(page + "<ETX>" + line_.read_back))
               : deliver_and_fetch(page);
    if (returned == expected) return;
    throw CheckFailure("a clean message came back wrong" + side_by_side(expected, returned, false));
  }

  std::string deliver_and_fetch(const std::string& page) {
    if (wire_.in_transmit()) press(Key::Local);
    press(Key::Rcv);
    station_.deliver(parse_text(page));
    press(Key::Xmt);
    return station_.fetch().value_or("");
  }

  void press(Key key) {
    wire_.strike(key);
    wire_.listen();
  }

  const Line& line_;
  Configuration configuration_;
  Wire wire_;
  Noise noise_;
  HostStation station_;
  Tally& tally_;
  Duration burst_start_{};
};

int play_sessions(const std::string& program, const Request& request) {
  const std::string& name = request.line->name;
  Tally tally;
  for (std::int64_t i = 0; i < request.sessions; ++i) {
    const std::int64_t seed = request.first_seed + i;
    Session session(request, seed, tally);
    try {
      session.play(request.characters);
    } catch (const CheckFailure& failure) {
      fmt::print("{}: FAILED seed {} at {}: {}\n", name, seed, milliseconds(session.now()),
                 failure.what());
      fmt::print("  replay   {} {} {} 1 {}{} --wave failure.fst {}\n", program, name, seed,
                 request.characters, request.settings, to_string(session.burst_start()));
      return 1;
    }
  }
  fmt::print("{}: {} characters, {} breaks, {} runts, {} resets; {} characters in reply; ", name,
             tally.characters, tally.breaks, tally.runts, tally.resets, tally.answered);
  fmt::print("{} clean polls answered\n", tally.polls);
  return 0;
}

}  // namespace
}  // namespace blockterm::hostile

int main(int count, char** arguments) {
  using namespace blockterm::hostile;
  try {
    return play_sessions(arguments[0], parse_request({arguments + 1, arguments + count}));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "hostile_line: %s\n", error.what());
    return 2;
  }
}
