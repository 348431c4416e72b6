// The M46-102's commands, which take the place of lower case.
#pragma once

#include <string>

namespace blockterm::m46 {

constexpr char PRINT = 0x60, BFK1 = 0x62, EEOL = 0x63, IC = 0x64, IL = 0x65, CS = 0x66,
               RIGHT = 0x67, DOWN = 0x68, HOME = 0x69, XMIT = 0x6A, OTHER_XMIT = 0x6B, LCA = 0x6C,
               RCA = 0x6D, SDP = 0x6E, CDP = 0x6F, REL = 0x70, BFK2 = 0x72, EEOP = 0x73, DC = 0x74,
               DL = 0x75, CM = 0x76, LEFT = 0x77, UP = 0x78, SPS = 0x79, EPS = 0x7A, SBS = 0x7B,
               EBS = 0x7C, LOCK = 0x7D, HLO = 0x7E;

constexpr int kColumns = 80, kRows = 24, kCells = kColumns * kRows;

// Counted from 0, as it follows LCA and answers RCA.
inline std::string cursor_address(int column, int row) {
  return {static_cast<char>(0x7F - column), static_cast<char>(0x7F - row)};
}

}  // namespace blockterm::m46
