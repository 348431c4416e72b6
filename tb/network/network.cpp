#define SC_INCLUDE_DYNAMIC_PROCESSES
#include "network/network.hpp"

#include <fmt/core.h>

#include <cmath>
#include <cstdlib>
#include <exception>
#include <memory>
#include <systemc>

#include "bench/simulation.hpp"
#include "network/data_set.hpp"
#include "network/host_port.hpp"
#include "network/terminal_node.hpp"
#include "support/stop_request.hpp"

// The shared library links only if this exists. Only its own main calls it, and ours replaces that.
int sc_main(int /*argc*/, char* /*argv*/[]) { return EXIT_FAILURE; }

namespace blockterm::network {
namespace {

using sc_core::sc_gen_unique_name;
using sc_core::sc_time;

constexpr Duration kQuantum{2};  // an eighth of the shortest bit
constexpr double kCrystalTolerance = 500e-6;

// SystemC elaborates once for each kernel, so each run has its own.
class Kernel {
 public:
  Kernel() { sc_core::sc_curr_simcontext = sc_core::sc_default_global_context = &context_; }
  Kernel(const Kernel&) = delete;
  Kernel& operator=(const Kernel&) = delete;

 private:
  sc_core::sc_simcontext context_;
};

class Testbed final : public sc_core::sc_module, public Network {
 public:
  SC_HAS_PROCESS(Testbed);
  Testbed(const sc_core::sc_module_name& name, const Layout& layout)
      : sc_module(name),
        format_(LineFormat::of(layout.drops.at(0).at(0))),
        direct_(!layout.drops[0][0].is("interface", "rs232")),
        bit_(2 * sc_time(0.5 / format_.baud, sc_core::SC_SEC)),
        random_(layout.seed) {
    // Synchronous data sets retime the data to their clock, so it arrives whole bits late.
    sc_time propagation = direct_ ? sc_core::SC_ZERO_TIME : to_time(layout.propagation);
    if (format_.synchronous) propagation = std::ceil(propagation / bit_) * bit_;
    for (int i = 0; i < (direct_ ? 1 : 2); ++i) {
      const bool always_live = direct_ || (i == 0 && !layout.back_to_back);
      channels_.push_back(std::make_unique<Channel>(
          sc_gen_unique_name("channel"),
          Channel::Properties{bit_, propagation, always_live, layout.bit_error_rate, random_()}));
    }
    Channel& outbound = channel(Direction::Outbound);
    Channel& inbound = channel(Direction::Inbound);

    if (layout.back_to_back) {
      add_drop(layout.drops.at(0), layout, outbound, inbound.far_end.data, inbound.far_end.on);
      add_drop(layout.drops.at(1), layout, inbound, outbound.far_end.data, outbound.far_end.on);
    } else {
      for (const Chain& chain : layout.drops) {
        add_drop(chain, layout, inbound, outbound.far_end.data, always_on_);
      }
    }
    host_ = std::make_unique<HostPort>("host", format_, bit_);
    host_->rxd(inbound.far_end.data);
    host_->carrier(inbound.far_end.on);
    outbound.attach(host_->transmit);

    SC_METHOD(next_quantum);
    sensitive << quantum_;
    if (format_.synchronous) SC_THREAD(drive_line_clock);
  }

  void play(const Script& script) {
    spawn([script](Network& network) {
      script(network);
      sc_core::sc_pause();
    });
    sc_core::sc_start();
    for (size_t i = 0; i < terminals_.size(); ++i) {
      if (terminals_[i]->sent_without_the_line) {
        throw CheckFailure(fmt::format("terminal {} sent without RTS and CTS", i + 1));
      }
    }
    if (failure_) std::rethrow_exception(failure_);
  }

  void spawn(Script script) override {
    sc_core::sc_spawn([this, script = std::move(script)] {
      try {
        script(*this);
      } catch (const std::runtime_error&) {
        failure_ = std::current_exception();
        sc_core::sc_pause();
      }
    });
  }

  void wait(Duration duration) override { sc_core::wait(to_time(duration)); }
  Duration now() const override { return to_duration(sc_core::sc_time_stamp()); }

  void send(std::string_view characters) override { host_->send(characters); }
  std::string receive(Duration patience) override { return host_->receive(to_time(patience)); }

  void strike(size_t terminal, Key key) override {
    constexpr Duration kStroke{12};
    TerminalNode& node = *terminals_.at(terminal);
    while (node.core->outputs().busy) wait(kStroke);
    node.key = key;
    wait(kStroke);
    node.key.reset();
    wait(kStroke);
  }

  bool lamp(size_t terminal, Lamp lamp) const override {
    return (terminals_.at(terminal)->core->outputs().lamps >> static_cast<int>(lamp) & 1) != 0;
  }
  std::string top_row(size_t terminal) override { return terminals_.at(terminal)->core->top_row(); }
  std::int64_t requests(size_t terminal) const override {
    return terminals_.at(terminal)->requests;
  }
  std::int64_t core_cycles(size_t terminal) const override {
    return terminals_.at(terminal)->cycles;
  }

  void spoil(Direction direction, std::set<int> bits) override {
    channel(direction).spoil(std::move(bits));
  }
  LineCounts counts(Direction direction) const override { return channel(direction).counts(); }

 private:
  using Signal = sc_core::sc_signal<bool>;

  Channel& channel(Direction direction) const {
    return direction == Direction::Outbound ? *channels_.front() : *channels_.back();
  }

  double draw_cycles_per_quantum() {
    const double deviation = static_cast<double>(random_()) * 0x1p-63 - 1;
    return Simulation::kCoreHz * (1 + deviation * kCrystalTolerance) *
           std::chrono::duration<double>(kQuantum).count();
  }

  void add_drop(const Chain& chain, const Layout& layout, Channel& sends_on, Signal& rxd,
                Signal& carrier) {
    DataSet& data_set = *data_sets_.emplace_back(
        std::make_unique<DataSet>(sc_gen_unique_name("data_set"), to_time(layout.cts_delay)));
    TerminalNode* nearer = nullptr;
    for (const Configuration& configuration : chain) {
      TerminalNode& node = *terminals_.emplace_back(std::make_unique<TerminalNode>(
          sc_gen_unique_name("terminal"), configuration, quantum_, draw_cycles_per_quantum()));
      node.rxd(rxd);
      node.carrier(carrier);
      node.line_clock(line_clock_);
      if (nearer == nullptr) {
        node.cts(data_set.cts);
        data_set.rts(node.transmit.on);
        sends_on.attach(node.transmit);
      } else {
        node.cts(nearer->chain_cts);
        connect_chain(*nearer, node.transmit);
      }
      nearer = &node;
    }
    connect_chain(*terminals_.back(), end_of_chain_);
  }

  static void connect_chain(TerminalNode& node, Circuit& next) {
    node.chain_txd(next.data);
    node.chain_rts(next.on);
  }

  void next_quantum() {
    if (stop_requested()) sc_core::sc_pause();
    quantum_.notify(quantum_time_);
  }

  void drive_line_clock() {
    for (;;) {
      sc_core::wait(bit_ / 2);
      line_clock_.write(!line_clock_.read());
    }
  }

  LineFormat format_;
  bool direct_;
  sc_time bit_;
  sc_time quantum_time_ = to_time(kQuantum);
  std::mt19937_64 random_;
  sc_core::sc_event quantum_;
  Signal line_clock_{"line_clock", false};
  Signal always_on_{"always_on", true};
  Circuit end_of_chain_;
  std::vector<std::unique_ptr<Channel>> channels_;
  std::vector<std::unique_ptr<DataSet>> data_sets_;
  std::vector<std::unique_ptr<TerminalNode>> terminals_;
  std::unique_ptr<HostPort> host_;
  std::exception_ptr failure_;
};

}  // namespace

void Network::run(const Layout& layout, const Script& script, const Script& on_stop) {
  setenv("SC_COPYRIGHT_MESSAGE", "DISABLE", 1);
  const Kernel kernel;
  Testbed testbed("network", layout);
  testbed.play(script);
  if (stop_requested() && on_stop) on_stop(testbed);
}

}  // namespace blockterm::network
