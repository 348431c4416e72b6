#include "scenario/card_stripe.hpp"

#include <fmt/core.h>

#include <bitset>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm {

Stripe stripe_of(const Text& text) {
  constexpr size_t kZeros = 12, kBits = 4, kLongestStripe = 1000;
  Stripe stripe(kZeros);
  unsigned sum = 0;
  size_t characters = 0;
  for (const Piece& piece : text) {
    if (piece.bad_stop) throw InputError("a card has no stop bits; <PE> spoils the parity");
    if (!piece.is_check() && (piece.code < '0' || piece.code > '?')) {
      throw InputError(fmt::format("a card cannot hold '{}'; it has digits and : ; <x3C> = > ?",
                                   printable({&piece.code, 1})));
    }
    characters += piece.count;
    if (characters > kLongestStripe) {
      throw InputError(fmt::format("a card has {} characters at most", kLongestStripe));
    }
    for (size_t i = 0; i < piece.count; ++i) {
      const unsigned check = piece.kind == Piece::Kind::BadBcc ? sum ^ 1U : sum;
      const std::bitset<kBits> value = piece.is_check() ? check : piece.code - '0';
      for (size_t bit = 0; bit < kBits; ++bit) stripe.push_back(value[bit]);
      stripe.push_back((value.count() % 2 == 0) != (piece.bad_parity && i == 0));
      sum ^= value.to_ulong();
    }
  }
  stripe.resize(stripe.size() + kZeros);
  return stripe;
}

}  // namespace blockterm
