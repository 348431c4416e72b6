#include "random/shrinker.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "jobs/in_order.hpp"
#include "random/traffic.hpp"
#include "support/errors.hpp"

namespace blockterm::fuzz {
namespace {

using namespace statement;

Text* text_of(Statement& statement) {
  if (auto* host = std::get_if<Host>(&statement)) return &host->text;
  if (auto* type = std::get_if<Type>(&statement)) return &type->text;
  return nullptr;
}

std::vector<Key>* keys_of(Statement& statement) {
  if (auto* strike = std::get_if<Strike>(&statement)) return &strike->keys;
  if (auto* move = std::get_if<Move>(&statement)) return &move->keys;
  return nullptr;
}

// What shrinking must lessen with every step, so that it ends.
size_t weight_of(Difference difference) {
  size_t weight = difference.setup.settings.size() + difference.statements.size();
  for (Statement& statement : difference.statements) {
    if (const Text* text = text_of(statement)) weight += characters_of(*text).size();
    if (const std::vector<Key>* keys = keys_of(statement)) weight += keys->size();
  }
  return weight;
}

class Shrinker {
 public:
  Shrinker(Difference difference, const MakeTerminal& make_terminal, size_t threads,
           const OnShrinking& on_shrinking)
      : best_(std::move(difference)),
        traffic_(traffic_of(*best_.setup.model)),
        make_terminal_(make_terminal),
        threads_(threads),
        on_shrinking_(on_shrinking) {}

  Difference run() {
    for (size_t weight = 0; std::exchange(weight, weight_of(best_)) != weight_of(best_);) {
      thin([](Difference& each) { return &each.statements; }, 0);
      for (size_t i = 0; i < best_.statements.size(); ++i) {
        thin(
            [i](Difference& each) {
              return i < each.statements.size() ? text_of(each.statements[i]) : nullptr;
            },
            1);
        thin(
            [i](Difference& each) {
              return i < each.statements.size() ? keys_of(each.statements[i]) : nullptr;
            },
            1);
        shorten_repeats(i);
      }
      join_bursts();
      thin([](Difference& each) { return &each.setup.settings; }, 0);
    }
    return best_;
  }

 private:
  struct Replay {
    size_t steps = 0;  // what it counts against the effort
    std::optional<Difference> difference{};
  };

  Replay replay(const Difference& candidate) const {
    if (traffic_.is_undefined != nullptr && traffic_.is_undefined(candidate.statements)) return {};
    const size_t steps = candidate.statements.size() + kStepsForPowerOn;
    std::vector<Statement> played;
    try {
      const auto trial = traffic_.start(candidate.setup, make_terminal_, played);
      for (const Statement& statement : candidate.statements) trial->play(statement);
    } catch (const InputError&) {
      return {steps};  // the remaining options exclude each other
    } catch (const CheckFailure& failure) {
      return {steps, Difference{candidate.setup, played, failure.what()}};
    }
    return {steps};
  }

  // Replays `count` candidates side by side. Returns the number of the first that shows a lighter
  // difference, which becomes the best, or else `count`.
  template <typename Candidate>
  size_t adopt_first_that_differs(size_t count, Candidate candidate) {
    if (steps_replayed_ > kMostSteps) return count;
    size_t number = 0;
    std::optional<Difference> lighter;
    run_in_order(
        count, threads_, [&](size_t each, Turn&) { return replay(candidate(each)); },
        [&](Replay replayed) {
          steps_replayed_ += replayed.steps;
          if (on_shrinking_) on_shrinking_(best_.statements.size(), steps_replayed_);
          if (replayed.difference && weight_of(*replayed.difference) < weight_of(best_)) {
            lighter = std::move(replayed.difference);
            return false;
          }
          ++number;
          return steps_replayed_ <= kMostSteps;
        });
    if (!lighter) return count;
    best_ = std::move(*lighter);
    return number;
  }

  bool adopt_if_it_differs(const Difference& candidate) {
    return adopt_first_that_differs(1, [&candidate](size_t) { return candidate; }) == 0;
  }

  // Tries to drop ever shorter runs from the list that `list_of` finds, if it finds one.
  template <typename ListOf>
  void thin(ListOf list_of, size_t fewest) {
    const auto size = [&] {
      const auto* list = list_of(best_);
      return list == nullptr ? 0 : list->size();
    };
    for (size_t run = (size() + 1) / 2; run > 0; run = run > 4 ? run / 2 : run - 1) {
      const size_t stride = run > 4 ? run : 1;
      for (size_t at = 0; at + run <= size() && size() - run >= fewest;) {
        const auto without_run = [&](size_t strides) {
          Difference candidate = best_;
          auto& list = *list_of(candidate);
          const auto first = list.begin() + at + strides * stride;
          list.erase(first, first + run);
          return candidate;
        };
        at += stride * adopt_first_that_differs((size() - run - at) / stride + 1, without_run);
      }
    }
  }

  void join_bursts() {
    for (size_t i = 0; i + 1 < best_.statements.size();) {
      Difference candidate = best_;
      auto* first = std::get_if<Host>(&candidate.statements[i]);
      const auto* second = std::get_if<Host>(&best_.statements[i + 1]);
      if (first != nullptr && second != nullptr) {
        first->text.insert(first->text.end(), second->text.begin(), second->text.end());
        candidate.statements.erase(candidate.statements.begin() + static_cast<int>(i) + 1);
        if (adopt_if_it_differs(candidate)) continue;
      }
      ++i;
    }
  }

  void shorten_repeats(size_t statement) {
    for (size_t piece = 0; statement < best_.statements.size();) {
      Difference candidate = best_;
      Text* text = text_of(candidate.statements[statement]);
      if (text == nullptr || piece >= text->size()) return;
      (*text)[piece].count /= 2;
      if ((*text)[piece].count == 0 || !adopt_if_it_differs(candidate)) ++piece;
    }
  }

  // Bounds the effort, which is a few minutes at worst.
  static constexpr size_t kMostSteps = 10'000, kStepsForPowerOn = 5;
  size_t steps_replayed_ = 0;
  Difference best_;
  Traffic traffic_;
  const MakeTerminal& make_terminal_;
  size_t threads_;
  const OnShrinking& on_shrinking_;
};

}  // namespace

Difference shrink(Difference difference, const MakeTerminal& make_terminal, size_t threads,
                  const OnShrinking& on_shrinking) {
  return Shrinker(std::move(difference), make_terminal, threads, on_shrinking).run();
}

}  // namespace blockterm::fuzz
