// A terminal on the network. At each quantum it reads its pins, runs the core cycles that its own
// crystal has given since the last one, and drives its pins.
#pragma once

#include <memory>
#include <optional>
#include <systemc>

#include "network/channel.hpp"
#include "network/terminal_core.hpp"

namespace blockterm::network {

class TerminalNode : public sc_core::sc_module {
 public:
  sc_core::sc_in<bool> rxd, carrier, line_clock, cts, chain_txd, chain_rts;
  Circuit transmit;
  sc_core::sc_signal<bool> chain_cts;

  SC_HAS_PROCESS(TerminalNode);
  TerminalNode(const sc_core::sc_module_name& name, const Configuration& configuration,
               const sc_core::sc_event& quantum, double cycles_per_quantum)
      : sc_module(name),
        core(TerminalCore::power_on(configuration)),
        cycles_per_quantum_(cycles_per_quantum),
        needs_cts_(configuration.is("interface", "rs232") &&
                   !configuration.is("internal-cts", "after-rts")) {
    SC_METHOD(advance);
    sensitive << quantum;
    dont_initialize();
  }

  std::unique_ptr<TerminalCore> core;
  std::optional<Key> key;
  std::int64_t requests = 0;
  std::int64_t cycles = 0;
  bool sent_without_the_line = false;

 private:
  // More than the cycles from the CTS pin, through its synchronizer, to the data pin.
  static constexpr int kCyclesToStop = 16;

  void advance() {
    cycles_owed_ += cycles_per_quantum_;
    const int due = static_cast<int>(cycles_owed_);
    cycles_owed_ -= due;
    cycles += due;
    const bool dsr = dtr_;
    core->run({rxd.read(), line_clock.read(), cts.read(), dsr, carrier.read(), chain_txd.read(),
               chain_rts.read(), key},
              due);

    const TerminalCore::Outputs pins = core->outputs();
    if (cts.read() || !needs_cts_) may_send_until_ = cycles + kCyclesToStop;
    if (!pins.txd && (!pins.rts || cycles > may_send_until_)) sent_without_the_line = true;
    if (pins.rts && !transmit.on.read()) ++requests;
    dtr_ = pins.dtr;
    transmit.data.write(pins.txd);
    transmit.on.write(pins.rts);
    chain_cts.write(pins.chain_cts);
  }

  double cycles_per_quantum_;
  double cycles_owed_ = 0;
  bool needs_cts_;
  bool dtr_ = false;
  std::int64_t may_send_until_ = 0;
};

}  // namespace blockterm::network
