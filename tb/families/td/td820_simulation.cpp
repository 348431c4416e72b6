#include <Vtd820_fast_edges.h>
#include <Vtd820_traced_edges.h>

#include "families/td/network_core.hpp"
#include "families/td/simulation.hpp"
#include "kit/rtl_kit.hpp"

namespace blockterm {
namespace {

template <class Top, bool kTraced>
using Td820Simulation = BurroughsSimulation<Top, kTraced, /*kTd830=*/false>;

}  // namespace

RtlKit td820_rtl() { return rtl_kit<Td820Simulation, Vtd820_fast, Vtd820_traced>(td_network_core); }

}  // namespace blockterm
