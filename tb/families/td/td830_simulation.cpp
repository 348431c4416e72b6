#include <Vtd830_fast___024root.h>
#include <Vtd830_fast_edges.h>
#include <Vtd830_traced___024root.h>
#include <Vtd830_traced_edges.h>

#include "families/td/simulation.hpp"
#include "kit/rtl_kit.hpp"

namespace blockterm {
namespace {

template <class Top, bool kTraced>
using Td830Simulation = BurroughsSimulation<Top, kTraced, /*kTd830=*/true>;

}  // namespace

RtlKit td830_rtl() { return rtl_kit<Td830Simulation, Vtd830_fast, Vtd830_traced>(); }

}  // namespace blockterm
