#include "mutation/sites.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <optional>

#include "support/errors.hpp"

namespace blockterm::mutation {
namespace {

using Token = std::string_view;
constexpr size_t kNone = Token::npos;

bool is_digit(char c) { return std::isdigit(static_cast<unsigned char>(c)) != 0; }
bool is_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }
bool starts_with(Token text, Token start) { return text.substr(0, start.size()) == start; }

// The length of the blank, comment, attribute or block of assertions that `text` starts with.
size_t ignored_length(Token text) {
  if (std::isspace(static_cast<unsigned char>(text[0])) != 0) return 1;
  for (const auto& [open, close] : {std::pair<Token, Token>{"//", "\n"},
                                    {"/*", "*/"},
                                    {"(* ", "*)"},
                                    {"`ifdef BLOCKTERM_ASSERTIONS", "`endif"}}) {
    if (!starts_with(text, open)) continue;
    const size_t end = text.find(close);
    return end == kNone ? text.size() : end + close.size();
  }
  return 0;
}

size_t token_length(Token text) {
  const auto at = [text](size_t i) { return i < text.size() ? text[i] : '\0'; };
  size_t length = 1;
  if (text[0] == '"') {
    while (length < text.size() && text[length] != '"') length += text[length] == '\\' ? 2 : 1;
    return std::min(length + 1, text.size());
  }
  if (is_word(text[0]) || (text[0] == '\'' && is_word(at(1)))) {
    while (is_word(at(length)) || (at(length) == '\'' && is_word(at(length + 1)))) ++length;
    return length;
  }
  for (const Token symbol : {"<<<", ">>>", "===", "!==", "==", "!=", "<=", ">=", "&&", "||", "<<",
                             ">>", "::", "+:", "-:", "++", "--"}) {
    if (starts_with(text, symbol)) return symbol.size();
  }
  return 1;
}

std::vector<Token> tokens_of(Token text) {
  std::vector<Token> tokens;
  while (!text.empty()) {
    size_t length = ignored_length(text);
    if (length == 0) tokens.push_back(text.substr(0, length = token_length(text)));
    text.remove_prefix(length);
  }
  return tokens;
}

std::optional<std::string> other_operator(Token token) {
  static const std::map<Token, const char*> others = {
      {"==", "!="}, {"!=", "=="}, {"&&", "||"}, {"||", "&&"}, {"<", "<="}, {"<=", "<"},
      {">", ">="},  {">=", ">"},  {"+", "-"},   {"-", "+"},   {"*", "+"},  {"&", "|"},
      {"|", "&"},   {"^", "|"},   {"<<", ">>"}, {">>", "<<"}, {"!", ""},   {"~", ""}};
  const auto found = others.find(token);
  if (found == others.end()) return std::nullopt;
  return found->second;
}

// One less, or 1 for 0, so that it has the same width.
std::optional<std::string> other_constant(Token token) {
  if (token == "'0" || token == "'1") return token == "'0" ? "'1" : "'0";
  if (token[0] == '"' && (token.size() == 3 || (token.size() == 4 && token[1] == '\\'))) {
    return fmt::format("8'h{:02X}", token[token.size() - 2] - 1);
  }
  if (!is_digit(token[0]) && (token[0] != '\'' || token.size() < 3)) return std::nullopt;
  const size_t quote = token.find('\'');
  const Token prefix = token.substr(0, quote == kNone ? 0 : quote + 2);
  const char radix = prefix.empty() ? 'd' : prefix.back();
  std::string digits(token.substr(prefix.size()));
  digits.erase(std::remove(digits.begin(), digits.end(), '_'), digits.end());
  const auto value = std::stoull(digits, nullptr, radix == 'h' ? 16 : radix == 'b' ? 2 : 10);
  const auto other = value == 0 ? 1 : value - 1;
  if (radix == 'h') return fmt::format("{}{:0{}X}", prefix, other, digits.size());
  if (radix == 'b') return fmt::format("{}{:0{}b}", prefix, other, digits.size());
  return fmt::format("{}{}", prefix, other);
}

// Its ranges of tokens leave out their end.
class Scanner {
 public:
  Scanner(const std::string& file, Token source)
      : file_(file), source_(source), tokens_(tokens_of(source)) {}

  std::vector<Fault> scan() {
    for (size_t i = 0; i < tokens_.size();) i = module_item(i);
    return faults_;
  }

 private:
  Token at(size_t i) const {
    if (i >= tokens_.size()) throw InputError(file_ + " ends inside a statement");
    return tokens_[i];
  }
  static int nesting(Token token) {
    return (token == "(" || token == "[" || token == "{") -
           (token == ")" || token == "]" || token == "}");
  }
  // The first of `wanted` from `i` on that is not inside brackets which open on the way.
  size_t find(size_t i, std::initializer_list<Token> wanted) const {
    for (int depth = 0;; depth += nesting(at(i++))) {
      if (depth == 0 && std::find(wanted.begin(), wanted.end(), at(i)) != wanted.end()) return i;
    }
  }
  size_t closing(size_t open) const { return find(open + 1, {")", "]", "}"}); }

  // These three return where the next thing starts.
  size_t module_item(size_t i) {
    const Token word = at(i);
    if (word == "always_ff" || word == "always") return statement(closing(i + 2) + 1);
    if (word == "always_comb" || word == "initial") return statement(i + 1);
    if (word == "function" || word == "task") {
      for (i = find(i, {";"}) + 1; at(i) != "endfunction" && at(i) != "endtask";) i = statement(i);
    } else if (word == "assign") {
      return assignment(i + 1, true);
    } else if (word == "." && at(i + 2) == "(" && at(i + 1).size() > 2 &&
               at(i + 1).substr(at(i + 1).size() - 2) == "_i") {
      return expression(i, i + 2);
    }
    return i + 1;
  }

  size_t statement(size_t i) {
    const Token word = at(i);
    if (word == "begin") {
      for (i += at(i + 1) == ":" ? 3 : 1; at(i) != "end";) i = statement(i);
      return i + 1;
    }
    if (word == "if") {
      i = statement(expression(i, i + 1));
      return at(i) == "else" ? statement(i + 1) : i;
    }
    if (word == "case" || word == "casez") {
      for (i = expression(i, i + 1); at(i) != "endcase";) i = statement(find(i, {":"}) + 1);
      return i + 1;
    }
    if (word == "unique" || word == "priority") return statement(i + 1);
    if (word == "for") return statement(closing(i + 1) + 1);
    return assignment(i, false);
  }

  size_t assignment(size_t first, bool continuous) {
    const size_t sign = find(first, {"=", "<=", ";"});
    const size_t end = find(sign, {";"});
    const bool declares = is_word(at(sign - 1)[0]) && sign > first + 1 && at(sign - 2) != ".";
    if (sign == end || declares || starts_with(at(first), "unused")) return end + 1;
    Site site{continuous        ? Site::Form::Continuous
              : at(sign) == "=" ? Site::Form::Blocking
                                : Site::Form::Nonblocking,
              span(first, end + 1), span(sign + 1, end), text(first, sign), text(sign + 1, end)};
    add(Kind::Dropped, site, "{{drop}} " + text(first, end), "");
    change_tokens(site, first, sign + 1, end, end);
    return end + 1;
  }

  // The expression in the parentheses at `open`, of the construct that starts at `first`.
  size_t expression(size_t first, size_t open) {
    const size_t close = closing(open);
    if (close > open + 1) {
      change_tokens({Site::Form::Expression, span(first, close + 1), span(open + 1, close), "",
                     text(open + 1, close)},
                    first, open + 1, close, close + 1);
    }
    return close + 1;
  }

  // Where the range of bits, the count of a replication or the width of a cast that opens at `i`
  // ends, or `i`. The language wants those constant.
  size_t end_of_width(size_t i) const {
    if (at(i) == "[" && at(find(i + 1, {":", "+:", "-:", "]"})) != "]") return closing(i);
    if (at(i) == "(" && at(closing(i) + 1) == "'") return closing(i);
    if (at(i + 1) == "'") return i + 1;
    if (at(i) != "{") return i;
    const size_t inner = find(i + 1, {"{", ",", "}"});
    const bool counted = is_word(at(inner - 1)[0]) || at(inner - 1) == ")";
    return at(inner) == "{" && counted ? inner - 1 : i;
  }

  void change_tokens(const Site& site, size_t first, size_t begin, size_t end, size_t last) {
    for (size_t i = begin; i < end; ++i) {
      if (const size_t skipped = end_of_width(i); skipped != i) {
        i = skipped;
        continue;
      }
      std::optional<std::string> other = other_operator(at(i));
      const Kind kind = other ? Kind::Operator : Kind::Constant;
      if (!other) other = other_constant(at(i));
      if (!other) continue;
      add(kind, site, text(first, last, i, fmt::format("{{{{{} -> {}}}}}", at(i), *other)),
          text(begin, end, i, *other));
    }
  }

  void add(Kind kind, const Site& site, const std::string& description, const std::string& value) {
    std::string name = file_ + ": " + description;
    if (const int seen = ++names_[name]; seen > 1) name += fmt::format(" #{}", seen);
    faults_.push_back({name, file_, kind, site, value});
  }

  Span span(size_t begin, size_t end) const {
    const auto offset = [this](Token token) { return size_t(token.data() - source_.data()); };
    return {offset(at(begin)), offset(at(end - 1)) + at(end - 1).size()};
  }

  // On one line, without comments.
  std::string text(size_t begin, size_t end, size_t changed = kNone, Token replacement = {}) const {
    std::string line;
    for (size_t i = begin; i < end; ++i) {
      if (i > begin && at(i - 1).end() != at(i).begin()) line += ' ';
      line += i == changed ? replacement : at(i);
    }
    return line;
  }

  const std::string& file_;
  Token source_;
  std::vector<Token> tokens_;
  std::map<std::string, int> names_;
  std::vector<Fault> faults_;
};

}  // namespace

std::vector<Fault> possible_faults(const std::string& file, std::string_view source) {
  return Scanner(file, source).scan();
}

}  // namespace blockterm::mutation
