#include "bench/twins.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "support/errors.hpp"

namespace blockterm {
namespace {

using PinChanges = std::vector<PinChange>;

auto key_of(const PinChange& change) { return std::tie(change.cycle, change.pin, change.value); }
bool comes_before(const PinChange& one, const PinChange& other) {
  return key_of(one) < key_of(other);
}
bool same_change(const PinChange& one, const PinChange& other) {
  return key_of(one) == key_of(other);
}

class Twins final : public TracedTerminal {
 public:
  Twins(const Configuration& configuration, RtlOptions options,
        const std::function<void(RtlOptions&)>& vary, std::string variation)
      : variation_(std::move(variation)) {
    RtlOptions varied;
    varied.full_video = options.full_video;
    varied.assertions = options.assertions;
    varied.clocking = options.clocking;
    varied.random_seed = options.random_seed;
    varied.wave_file = std::exchange(options.wave_file, {});
    varied.wave_from = options.wave_from;
    varied.wave_to = options.wave_to;
    varied.on_wave_lost = options.on_wave_lost;
    varied.tapes = options.tapes;
    for (const std::string& file : options.tape_files) varied.tapes.push_back(Tape::copy_of(file));
    vary(varied);
    options.on_pin_change = [this, listener = options.on_pin_change](const PinChange& each) {
      first_changes_.push_back(each);
      if (listener) listener(each);
    };
    varied.on_pin_change = [this](const PinChange& each) { second_changes_.push_back(each); };

    second_ = make_rtl_terminal(configuration, varied);
    first_ = make_rtl_terminal(configuration, options);
    compare();
  }

  void receive(Burst& burst) override {
    Burst copy = burst;
    second_->receive(copy);
    first_->receive(burst);
    compare();
  }
  void swipe(const Stripe& stripe) override {
    both([&](Terminal& each) { each.swipe(stripe); });
  }
  void strike(Key key, Duration held) override {
    both([&](Terminal& each) { each.strike(key, held); });
  }
  void move_key(Key key, bool down) override {
    both([&](Terminal& each) { each.move_key(key, down); });
  }
  void move_switch(const Setting& setting) override {
    both([&](Terminal& each) { each.move_switch(setting); });
  }
  void wait(Duration duration) override {
    both([&](Terminal& each) { each.wait(duration); });
  }

  std::string take_sent() override { return first_->take_sent(); }
  std::string take_printed() override {
    second_->take_printed();
    return first_->take_printed();
  }
  std::vector<size_t> print_progress() const override { return first_->print_progress(); }
  TapeDrives* tape_drives() override { return first_->tape_drives(); }
  Duration now() const override { return first_->now(); }

  // The probe's pins are compared like any other.
  Screen screen() override {
    second_->screen();
    return first_->screen();
  }

  Frame frame() override {
    Frame frame = first_->frame();
    if (frame.dots != second_->frame().dots) {
      throw CheckFailure(fmt::format("the frame is another {}", variation_));
    }
    return frame;
  }

  void note_statement(size_t line, const std::string& text) override {
    second_->note_statement(line, text);
  }
  void trace_frame(std::optional<Dot> last) override { second_->trace_frame(last); }

 private:
  // The second goes first, because its assertions tell more than a pin that differs.
  void both(const std::function<void(Terminal&)>& stimulus) {
    stimulus(*second_);
    stimulus(*first_);
    compare();
  }

  void compare() {
    PinChanges first = std::exchange(first_changes_, {});
    PinChanges second = std::exchange(second_changes_, {});
    std::sort(first.begin(), first.end(), comes_before);
    std::sort(second.begin(), second.end(), comes_before);
    const auto [one, other] =
        std::mismatch(first.begin(), first.end(), second.begin(), second.end(), same_change);
    if (one == first.end() && other == second.end()) return;

    const bool only_first =
        other == second.end() || (one != first.end() && comes_before(*one, *other));
    const PinChange& change = only_first ? *one : *other;
    throw CheckFailure(fmt::format("pin {} goes to {} in cycle {}, {} {}", change.pin, change.value,
                                   change.cycle, only_first ? "but not" : "but only", variation_));
  }

  std::string variation_;
  PinChanges first_changes_, second_changes_;
  std::unique_ptr<TracedTerminal> first_, second_;
};

}  // namespace

std::unique_ptr<TracedTerminal> make_twins(const Configuration& configuration, RtlOptions options,
                                           const std::function<void(RtlOptions&)>& vary,
                                           std::string variation) {
  return std::make_unique<Twins>(configuration, std::move(options), vary, std::move(variation));
}

}  // namespace blockterm
