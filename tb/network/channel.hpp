// One direction of a line. The senders that are on combine so that any space wins; the result
// suffers bit errors and arrives after the propagation delay.
#pragma once

#include <deque>
#include <random>
#include <set>
#include <systemc>
#include <utility>

#include "network/network.hpp"

namespace blockterm::network {

inline sc_core::sc_time to_time(Duration duration) {
  return {static_cast<double>(duration.count()), sc_core::SC_US};
}
inline Duration to_duration(const sc_core::sc_time& time) {
  return Duration(time.value() / to_time(Duration(1)).value());
}

// Data, where marking is true, and the RTS or carrier that goes with it.
struct Circuit {
  sc_core::sc_signal<bool> data{sc_core::sc_gen_unique_name("data"), true};
  sc_core::sc_signal<bool> on{sc_core::sc_gen_unique_name("on"), false};
};

class Channel : public sc_core::sc_module {
 public:
  using Senders = sc_core::sc_port<sc_core::sc_signal_in_if<bool>, 0>;

  struct Properties {
    sc_core::sc_time bit;
    sc_core::sc_time propagation;
    bool always_live;  // the receivers listen, and noise strikes, with no sender on
    double bit_error_rate;
    std::uint64_t seed;
  };

  SC_HAS_PROCESS(Channel);
  Channel(const sc_core::sc_module_name& name, const Properties& properties)
      : sc_module(name), properties_(properties), random_(properties.seed) {
    SC_METHOD(combine);
    sensitive << data_ << on_;
    SC_METHOD(next_bit);
    sensitive << bit_ends_;
    SC_METHOD(arrive);
    sensitive << arrival_;
    dont_initialize();
  }

  void attach(Circuit& sender) {
    data_(sender.data);
    on_(sender.on);
  }

  void spoil(std::set<int> bits) {
    spoiled_ = std::move(bits);
    position_ = kBeforeFirstSpace;
  }

  LineCounts counts() const {
    LineCounts counts = counts_;
    counts.occupied = to_duration(occupied());
    return counts;
  }

  Circuit far_end;

 private:
  static constexpr int kBeforeFirstSpace = -1;

  struct Wavefront {
    sc_core::sc_time due;
    bool data, on;
  };

  sc_core::sc_time occupied() const {
    return senders_ == 0 ? occupied_ : occupied_ + (sc_core::sc_time_stamp() - last_change_);
  }

  void combine() {
    int senders = 0;
    bool level = true;
    for (int i = 0; i < on_.size(); ++i) {
      if (!on_[i]->read()) continue;
      ++senders;
      level = level && data_[i]->read();
    }
    occupied_ = occupied();
    last_change_ = sc_core::sc_time_stamp();
    const bool colliding = senders > 1 && (colliding_ || !level);
    if (colliding && !colliding_) ++counts_.collisions;
    colliding_ = colliding;
    senders_ = senders;
    if (std::exchange(level_, level) != level) align_to_edge();
    launch();
  }

  // An error inverts one whole bit, so the bit grid follows the sender's edges.
  void align_to_edge() {
    const bool first_space = !level_ && position_ == kBeforeFirstSpace;
    if (first_space) position_ = 0;
    if (first_space || sc_core::sc_time_stamp() - bit_start_ > properties_.bit / 2) draw_error();
    start_bit();
  }

  void next_bit() {
    draw_error();
    start_bit();
    launch();
  }

  void start_bit() {
    bit_start_ = sc_core::sc_time_stamp();
    bit_ends_.cancel();
    bit_ends_.notify(properties_.bit);
  }

  void draw_error() {
    constexpr double kUnit = 0x1p-64;
    inverted_ = static_cast<double>(random_()) * kUnit < properties_.bit_error_rate;
    if (position_ != kBeforeFirstSpace && !spoiled_.empty()) {
      inverted_ = spoiled_.erase(position_++) != 0 || inverted_;
    }
    inverted_ = inverted_ && (senders_ > 0 || properties_.always_live);
    if (inverted_) ++counts_.bit_errors;
  }

  void launch() {
    in_flight_.push_back(
        {sc_core::sc_time_stamp() + properties_.propagation, level_ != inverted_, senders_ > 0});
    arrival_.notify(properties_.propagation);
  }

  void arrive() {
    const sc_core::sc_time& now = sc_core::sc_time_stamp();
    for (; !in_flight_.empty() && in_flight_.front().due <= now; in_flight_.pop_front()) {
      far_end.data.write(in_flight_.front().data);
      far_end.on.write(in_flight_.front().on);
    }
    if (!in_flight_.empty()) arrival_.notify(in_flight_.front().due - now);
  }

  Properties properties_;
  std::mt19937_64 random_;
  Senders data_, on_;
  sc_core::sc_event bit_ends_, arrival_;
  std::deque<Wavefront> in_flight_;
  sc_core::sc_time bit_start_, last_change_, occupied_;
  std::set<int> spoiled_;
  int position_ = 0;
  int senders_ = 0;
  bool level_ = true;
  bool inverted_ = false;
  bool colliding_ = false;
  LineCounts counts_;
};

}  // namespace blockterm::network
