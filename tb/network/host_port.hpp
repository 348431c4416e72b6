// The host's end of the line. It sends on the data set's bit grid, and recovers the receive clock
// from the edges of the data. It is half duplex: what arrives while it sends is dropped.
#pragma once

#include <string>
#include <string_view>
#include <systemc>
#include <utility>

#include "network/channel.hpp"
#include "network/character_framing.hpp"
#include "support/errors.hpp"

namespace blockterm::network {

class HostPort : public sc_core::sc_module {
 public:
  sc_core::sc_in<bool> rxd, carrier;
  Circuit transmit;

  SC_HAS_PROCESS(HostPort);
  HostPort(const sc_core::sc_module_name& name, const LineFormat& format,
           const sc_core::sc_time& bit)
      : sc_module(name), format_(format), bit_(bit), deframer_(format) {
    SC_METHOD(align);
    sensitive << rxd;
    SC_METHOD(sample);
    sensitive << middle_of_bit_;
    dont_initialize();
  }

  // These two suspend the calling thread.
  void send(std::string_view characters) {
    sc_core::wait(bit_ - sc_core::sc_time_stamp() % bit_);
    transmit.on.write(true);
    for (const bool bit : bits_of(characters, format_)) {
      transmit.data.write(bit);
      sc_core::wait(bit_);
    }
    transmit.on.write(false);
    deframer_.hunt();
    deframer_.received.clear();
  }

  std::string receive(const sc_core::sc_time& patience) {
    constexpr int kLongestTransmissionBits = 40'000;
    const sc_core::sc_time deadline = sc_core::sc_time_stamp() + patience;
    while (deframer_.received.empty() && sc_core::sc_time_stamp() < deadline) sc_core::wait(bit_);
    if (carrier.read()) sc_core::wait(kLongestTransmissionBits * bit_, carrier.negedge_event());
    if (carrier.read()) throw CheckFailure("a terminal does not give up the line");
    sc_core::wait(bit_);
    deframer_.hunt();
    return std::exchange(deframer_.received, {});
  }

 private:
  void align() {
    middle_of_bit_.cancel();
    middle_of_bit_.notify(bit_ / 2);
  }

  void sample() {
    deframer_.take(rxd.read());
    middle_of_bit_.notify(bit_);
  }

  LineFormat format_;
  sc_core::sc_time bit_;
  Deframer deframer_;
  sc_core::sc_event middle_of_bit_;
};

}  // namespace blockterm::network
