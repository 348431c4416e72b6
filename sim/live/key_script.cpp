#include "live/key_script.hpp"

#include <fmt/core.h>

#include "link/posix.hpp"

namespace blockterm {
namespace {

using Kind = Stroke::Kind;

// Returns false for a statement that is not the operator's.
bool append(std::vector<Stroke>& strokes, const Statement& each) {
  if (const auto* type = std::get_if<statement::Type>(&each)) {
    for (const Piece& piece : type->text) {
      if (piece.count == 0) continue;
      strokes.push_back({Kind::Type, character_key(piece.code), {}, piece.count});
    }
  } else if (const auto* strike = std::get_if<statement::Strike>(&each)) {
    for (const Key key : strike->keys) {
      strokes.push_back({is_encoder_switch(key) ? Kind::CloseSwitch : Kind::Strike, key});
      if (is_encoder_switch(key)) strokes.push_back({Kind::OpenSwitch, key});
    }
  } else if (const auto* hold = std::get_if<statement::Hold>(&each)) {
    strokes.push_back({Kind::Strike, hold->key, hold->duration});
  } else if (const auto* move = std::get_if<statement::Move>(&each)) {
    for (const Key key : move->keys) {
      strokes.push_back({move->down ? Kind::CloseSwitch : Kind::OpenSwitch, key});
    }
  } else if (const auto* wait = std::get_if<statement::Wait>(&each)) {
    strokes.push_back({Kind::Wait, {}, wait->duration});
  } else {
    return false;
  }
  return true;
}

}  // namespace

std::vector<Stroke> read_key_script(const std::string& path, const Setup& setup) {
  std::vector<Stroke> strokes;
  size_t first_skipped = 0;
  const Scenario scenario = read_scenario(path, setup);
  fmt::print(stderr, "{}", warnings_of(scenario, ScenarioUse::Keys));
  for (const Case& each : scenario.cases) {
    for (const Step& step : each.steps) {
      if (!append(strokes, step.statement) && first_skipped == 0) first_skipped = step.line;
    }
  }
  if (first_skipped != 0) {
    notice(fmt::format("{}:{}: skipping this and every other line that is no key or wait", path,
                       first_skipped));
  }
  return strokes;
}

}  // namespace blockterm
