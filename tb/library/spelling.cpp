#include "spelling.hpp"

#include "line/line_encoder.hpp"
#include "support/ascii.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {
namespace {

// <x3C> is the usual way to write a `<`, but it escapes translation to EBCDIC.
Piece piece_for(char character, bool translated) {
  return {character == '<' && !translated ? Piece::Kind::Byte : Piece::Kind::Character, character};
}

std::string spell(std::string_view codes, bool translated, const Configuration& configuration) {
  Text text;
  for (const char code : codes) text.push_back(piece_for(code, translated));
  return to_string(text, character_set(configuration));
}

}  // namespace

std::string spell_row(std::string_view codes, const Configuration& configuration) {
  return spell(codes, /*translated=*/false, configuration);
}

std::string spell_message(std::string_view codes, const Configuration& configuration) {
  return spell(codes, configuration.is("code", "ebcdic"), configuration);
}

std::string spell_reply(std::string_view sent, const Configuration& configuration) {
  const LineRules rules = LineRules::of(configuration);
  const bool has_checks = has_line_procedure(configuration.model()) && rules.check_size() > 0;
  Text text;
  for (size_t at = 0; at < sent.size();) {
    const char code = sent[at++];
    const char character = rules.in_ascii(code);
    text.push_back(rules.in_line_code(character) == code ? piece_for(character, rules.ebcdic)
                                                         : Piece{Piece::Kind::Byte, code});
    if (!has_checks || (character != ascii::ETX && character != ascii::ETB)) continue;
    const Text checked = text + Text{{Piece::Kind::Bcc}};
    const std::string right = codes_of(LineEncoder(rules, Sender::Terminal).encode(checked));
    if (sent.substr(0, right.size()) != right) continue;
    text = checked;
    at = right.size();
  }
  return to_string(text, character_set(configuration));
}

}  // namespace blockterm
