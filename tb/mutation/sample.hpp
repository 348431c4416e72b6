// Draws faults, and writes RTL that has them all, each behind a switch of fault_switch.hpp.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "mutation/sites.hpp"

namespace blockterm::mutation {

using Sample = std::map<int, Fault>;  // by the number of the switch

std::uint64_t hash_of(std::string_view text, std::uint64_t seed = 0);

// The faults whose names hash lowest. An edit elsewhere changes neither the rank of a fault among
// the others nor, unless two collide, its number. Throws InputError if there are too few.
Sample draw(const std::vector<Fault>& possible, std::uint64_t seed, size_t count);

// `source` with the faults that the sample has for `file`. Its lines keep their numbers.
std::string with_switches(const std::string& file, std::string source, const Sample& sample);

}  // namespace blockterm::mutation
