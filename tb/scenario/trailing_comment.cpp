#include "scenario/trailing_comment.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "scenario/statement_parser.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm {
namespace {

// Where a comment might start, each list in the order in which to try it.
struct CommentStarts {
  std::vector<size_t> likely;    // outside quotes, and set off from what comes before
  std::vector<size_t> possible;  // stuck to a word, or after text that holds a lone quote
};

bool is_blank_at(std::string_view line, size_t at) {
  return at < line.size() && (line[at] == ' ' || line[at] == '\t');
}

bool lists_keys(std::string_view line) {
  const std::string keyword = to_lower(take_keyword(line));
  return keyword == "key" || keyword == "press" || keyword == "release";
}

// A list of keys runs as far as it can, so that a comment may follow the key `#`.
CommentStarts comment_starts(std::string_view line) {
  const bool keys = lists_keys(line);
  const bool quotes_pair_up = std::count(line.begin(), line.end(), '"') % 2 == 0;
  CommentStarts starts;
  bool in_quotes = false;
  for (size_t at = 1; at < line.size(); ++at) {
    if (line[at] == '"' && !keys) in_quotes = !in_quotes;
    if (line[at] != '#' || (in_quotes && quotes_pair_up)) continue;
    const bool after_blank = is_blank_at(line, at - 1), after_quote = line[at - 1] == '"';
    const bool before_blank = is_blank_at(line, at + 1);
    if (!in_quotes && (after_blank || (after_quote && before_blank))) {
      starts.likely.push_back(at);
    } else if (after_blank || after_quote || before_blank) {
      starts.possible.push_back(at);
    }
  }
  if (keys) std::reverse(starts.likely.begin(), starts.likely.end());
  constexpr size_t kMostTries = 32;  // each reads the line again
  for (std::vector<size_t>* list : {&starts.likely, &starts.possible}) {
    list->resize(std::min(list->size(), kMostTries));
  }
  return starts;
}

// As in `CTRL # 1`, the terminals have functions of this name.
bool follows_ctrl_or_esc(std::string_view line, size_t at) {
  const std::string_view before = trimmed(line.substr(0, at));
  const std::string word = to_upper(before.substr(before.find_last_of(" \t") + 1));
  return word == "CTRL" || word == "ESC";
}

bool has_small_letters(std::string_view text) { return to_upper(text) != text; }

bool passes(std::string_view statement, const StatementCheck& check) {
  try {
    check(statement);
  } catch (const InputError&) {
    return false;
  }
  return true;
}

}  // namespace

std::string_view without_comment(std::string_view line, const StatementCheck& check) {
  const CommentStarts starts = comment_starts(line);
  if ((starts.likely.empty() && starts.possible.empty()) || passes(line, check)) return line;
  for (const std::vector<size_t>* list : {&starts.likely, &starts.possible}) {
    for (const size_t start : *list) {
      const std::string_view statement = trimmed(line.substr(0, start));
      if (passes(statement, check)) return statement;
    }
  }
  return starts.likely.empty() ? line : trimmed(line.substr(0, starts.likely.front()));
}

std::string_view false_comment(std::string_view statement, const StatementCheck& check) {
  for (const size_t start : comment_starts(statement).likely) {
    const std::string_view rest = statement.substr(start);
    if (follows_ctrl_or_esc(statement, start) && !has_small_letters(rest)) continue;
    const bool has_words = rest.find_first_not_of("# \t") != std::string_view::npos;
    if (has_words && passes(trimmed(statement.substr(0, start)), check)) return rest;
  }
  return {};
}

std::string_view false_comment_in_name(std::string_view name) {
  for (size_t at = 0; (at = name.find('#', at)) != std::string_view::npos; ++at) {
    const std::string_view rest = name.substr(at);
    const bool starts_word = at == 0 || is_blank_at(name, at - 1);
    const bool has_words = rest.size() > 1 && (rest[1] < '0' || rest[1] > '9');  // unlike #5
    if (starts_word && has_words && !follows_ctrl_or_esc(name, at)) return rest;
  }
  return {};
}

}  // namespace blockterm
