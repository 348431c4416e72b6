// A data set's handshake: CTS follows RTS after a delay and falls with it. The carrier is RTS
// itself, so the terminal's circuit goes straight onto the channel.
#pragma once

#include <systemc>

namespace blockterm::network {

class DataSet : public sc_core::sc_module {
 public:
  sc_core::sc_in<bool> rts;
  sc_core::sc_signal<bool> cts;

  SC_HAS_PROCESS(DataSet);
  DataSet(const sc_core::sc_module_name& name, const sc_core::sc_time& cts_delay)
      : sc_module(name), cts_delay_(cts_delay) {
    SC_THREAD(handshake);
  }

 private:
  void handshake() {
    for (;;) {
      wait(rts.posedge_event());
      wait(cts_delay_, rts.negedge_event());
      if (!rts.read()) continue;
      cts.write(true);
      wait(rts.negedge_event());
      cts.write(false);
    }
  }

  sc_core::sc_time cts_delay_;
};

}  // namespace blockterm::network
