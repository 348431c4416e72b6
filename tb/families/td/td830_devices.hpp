// What the bench adds to a TD830: the EAROM on its pins, and the faults for its confidence test.
#pragma once

#include <cstdint>
#include <string>

#include "terminal/configuration.hpp"

namespace blockterm {

class Td830Devices {
 public:
  explicit Td830Devices(const Configuration& configuration) : earom_(configuration.earom()) {}

  void choose_fault(const Configuration& configuration) {
    fault_ = static_cast<Fault>(configuration.register_at(kFaultRegister) & 7);
    bit_ = 1U << std::stoi(configuration.value("fault-bit"));
  }
  const Earom& earom() const { return earom_; }

  // Call after each clock edge, with the Verilated harness.
  template <class Top>
  void tick(Top& top) {
    constexpr size_t kFaultyByte = 0x83 - kEaromFirstAddress;
    const size_t address = top.earom_address_o;
    if (address < earom_.size()) {
      const bool faulty = fault_ == Fault::Earom && address == kFaultyByte;
      top.earom_data_i = earom_[address] ^ (faulty ? bit_ : 0);
      if (top.earom_write_o) earom_[address] = top.earom_data_o;
    }
    if (fault_ != Fault::None && top.restarting_o) spoil(*top.rootp);
  }

 private:
  static constexpr int kFaultRegister = 0xBF;
  enum class Fault {
    None,
    WorkRam,
    BufferRam,
    DisplayRam,
    SerialData,
    SerialClock,
    Earom,
    AddressLine
  };

  // Makes two words one: whichever was written last gives both their value.
  void join(std::uint8_t& first, std::uint8_t& second) {
    joined_ = first != joined_ ? first : second;
    first = second = joined_;
  }

  template <class Root>
  [[gnu::noinline]] void spoil(Root& root) {
#define IN_TERMINAL(path) root.burroughs_harness__DOT__terminal__DOT__##path
    auto& work_ram =
        IN_TERMINAL(core__DOT__g_services__DOT__services__DOT__work_memory__DOT__words);
    switch (fault_) {
      case Fault::WorkRam:
        work_ram[0x42] |= bit_;
        break;
      case Fault::AddressLine:
        join(work_ram[0x42], work_ram[0x42U ^ bit_]);
        break;
      case Fault::BufferRam:
        IN_TERMINAL(core__DOT__text_queue__DOT__g_buffer__DOT__buffer__DOT__words)[0x100] |= bit_;
        break;
      case Fault::DisplayRam:
        IN_TERMINAL(core__DOT__pages__DOT__page__DOT__memory__DOT__words)[0xFA5] |= bit_;
        break;
      case Fault::SerialData:
        IN_TERMINAL(line_port__DOT__acia__DOT__receiver__DOT__shift_q) = 0;
        if (IN_TERMINAL(line_port__DOT__usrt__DOT__in_step_q))
          IN_TERMINAL(line_port__DOT__usrt__DOT__history_q) = 0;
        break;
      case Fault::SerialClock:
        IN_TERMINAL(line_port__DOT__acia__DOT__tx_timer__DOT__remaining_q) = 0x7FFF;
        IN_TERMINAL(line_port__DOT__usrt__DOT__tx_clock_q) = 0;
        break;
      default:
        break;
    }
#undef IN_TERMINAL
  }

  Earom earom_;
  Fault fault_ = Fault::None;
  std::uint8_t bit_ = 1;
  std::uint8_t joined_ = 0;
};

}  // namespace blockterm
