// A host that we did not write: Hercules' IBM 2703 polls and selects the RTL terminal. There is no
// operating system, only a loop that starts one channel command after another.
#include <fmt/core.h>

#include <csignal>
#include <sstream>

#include "interop/outside.hpp"
#include "output/output_file.hpp"

namespace blockterm {
namespace {

constexpr int kEnable = 0x27, kWrite = 0x01, kRead = 0x02;

struct Transfer {
  int command;
  std::string hex;  // what is written, or must be read
};

const std::vector<Transfer> kExchange = {
    {kEnable, ""},
    {kWrite, "37"},                       // EOT
    {kWrite, "40407F7F2D"},               // general poll
    {kRead, "0240407D4040C8C5D3D3D603"},  // STX, addresses, AID bytes, HELLO, ETX
    {kWrite, "1061"},                     // ACK1
    {kRead, "37"},
    {kWrite, "37"},
    {kWrite, "606040402D"},                // select
    {kRead, "1070"},                       // ACK0
    {kWrite, "020CC6D9D6D440F2F7F0F303"},  // STX, FF, FROM 2703, ETX
    {kRead, "1061"},
    {kWrite, "37"},
};

// Storage: the channel commands, and a buffer for each
constexpr size_t kCommands = 0x300, kBuffers = 0x400, kBufferSize = 16;

std::string core_image() {
  std::string core(kBuffers + kBufferSize * kExchange.size(), '\0');
  const auto put = [&core](size_t address, const std::string& hex) {
    for (size_t i = 0; i < hex.size(); i += 2) {
      core.at(address + i / 2) = static_cast<char>(std::stoi(hex.substr(i, 2), nullptr, 16));
    }
  };
  put(0x000, "0000000000000200");                            // restart PSW
  put(0x078, "0000000000000214");                            // I/O interruption PSW
  put(0x200, fmt::format("41200{:03X}", kCommands));         // LA   2,commands
  put(0x204, fmt::format("41300{:03X}", kExchange.size()));  // LA   3,count
  put(0x208, "50200048");                                    // ST   2,CAW
  put(0x20C, "9C000020");                                    // SIO  020
  put(0x210, "82000240");                                    // LPSW wait for the interruption
  put(0x214, "41220008");                                    // LA   2,8(2)
  put(0x218, "46300208");                                    // BCT  3,208
  put(0x21C, "82000248");                                    // LPSW disabled wait
  put(0x240, "FE02000000000000");
  put(0x248, "0002000000000000");
  for (size_t i = 0; i < kExchange.size(); ++i) {
    const bool writes = kExchange[i].command == kWrite;
    const size_t buffer = kBuffers + kBufferSize * i;
    put(kCommands + 8 * i, fmt::format("{:02X}{:06X}2000{:04X}", kExchange[i].command, buffer,
                                       writes ? kExchange[i].hex.size() / 2 : kBufferSize));
    if (writes) put(buffer, kExchange[i].hex);
  }
  return core;
}

using Hercules = InScratchDirectory;

TEST_F(Hercules, PollsAndSelectsTheTerminal) {
  write_file("keys", "type \"HELLO\"\nkey XMT\n");
  Process terminal(blockterm(
      "live --headless --listen 0 --framing hercules --set aid=on --keys keys --once --screen"));
  const std::string port = terminal.line_after("Listening on 127.0.0.1:");

  write_file("core.bin", core_image());
  write_file("h.cnf",
             "ARCHMODE S/370\nMAINSIZE 2\nNUMCPU 1\nCNSLPORT 127.0.0.1:3270\n"
             "0020 2703 dial=no lhost=127.0.0.1 lport=3780 rhost=127.0.0.1 rport=" +
                 port + " rto=60000 pto=60000\n");
  write_file("hercules.rc",
             "hao tgt HHCCP011I\nhao cmd script end.rc\nloadcore core.bin 0\nrestart\n");
  write_file("end.rc", fmt::format("r {:X}.{:X}\n", kBuffers, kBufferSize * kExchange.size()));
  Process hercules(on_loopback("hercules -d -f h.cnf"));
  for (size_t i = 0; i < kExchange.size(); ++i) {
    if (kExchange[i].command != kRead) continue;
    const std::string shown =
        hercules.line_after(fmt::format("R:{:08X}:", kBuffers + kBufferSize * i));
    std::istringstream words(shown.substr(shown.find('=') + 1));
    std::string read, expected = kExchange[i].hex;
    expected.resize(2 * kBufferSize, '0');
    for (std::string word; read.size() < expected.size() && words >> word;) read += word;
    EXPECT_EQ(read, expected) << "transfer " << i;
  }
  hercules.finish(SIGKILL);
  const std::string output = terminal.finish();
  EXPECT_TRUE(has(output, "\nFROM 2703⧖\n"));
  EXPECT_TRUE(has(output, "status 0"));
}

}  // namespace
}  // namespace blockterm
