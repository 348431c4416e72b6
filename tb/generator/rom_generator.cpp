// rom_generator DIRECTORY: writes the Verilog ROMs whose contents the project keeps as text.
#include <fmt/format.h>
#include <fmt/os.h>

#include <functional>
#include <string>
#include <system_error>

#include "common/configuration.hpp"
#include "common/font.hpp"
#include "common/line_code.hpp"

namespace {

struct Rom {
  std::string name;
  std::string source;
  int address_bits;
  int data_bits;
  std::function<unsigned(int address)> word;
};

void write_rom(const std::string& directory, const Rom& rom) {
  auto file = fmt::output_file(fmt::format("{}/{}.sv", directory, rom.name));
  file.print(
      "// Generated from {}. Data comes a cycle after its address.\n"
      "module {} (\n"
      "    input  logic clk_i,\n"
      "    input  logic read_i,\n"
      "    input  logic [{}:0] address_i,\n"
      "    output logic [{}:0] data_o\n"
      ");\n"
      "  logic [{}:0] words[{}];\n"
      "  always_ff @(posedge clk_i) if (read_i) data_o <= words[address_i];\n"
      "  initial begin\n",
      rom.source, rom.name, rom.address_bits - 1, rom.data_bits - 1, rom.data_bits - 1,
      1 << rom.address_bits);
  for (int address = 0; address < 1 << rom.address_bits; ++address) {
    file.print("    words[{}] = {}'h{:02X};\n", address, rom.data_bits, rom.word(address));
  }
  file.print("  end\nendmodule\n");
}

unsigned font_word(int address) {
  const size_t row = address % 8;
  const blockterm::Glyph& glyph = blockterm::glyph(address / 8);
  return row < glyph.size() ? glyph[row] : 0;
}

// The part of the TD830's assumed values that does not depend on its options.
unsigned assumed_text_word(int address) {
  static const blockterm::Earom earom = blockterm::Configuration().earom();
  const bool fixed = address >= blockterm::kTd830Registers && address < blockterm::kEaromDataBytes;
  return fixed ? earom.at(address) : 0;
}

template <char (*translate)(char)>
unsigned translated_word(int address) {
  return static_cast<unsigned char>(translate(static_cast<char>(address)));
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) throw std::invalid_argument("usage: rom_generator DIRECTORY");
  write_rom(argv[1], {"font_rom", "font.txt", 10, 5, font_word});
  write_rom(argv[1], {"to_ebcdic_rom", "ebcdic.txt", 7, 8, translated_word<blockterm::to_ebcdic>});
  write_rom(argv[1],
            {"from_ebcdic_rom", "ebcdic.txt", 8, 7, translated_word<blockterm::from_ebcdic>});
  write_rom(argv[1], {"assumed_text_rom", "the factory EAROM", 9, 8, assumed_text_word});
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "rom_generator: %s\n", error.what());
  return 2;
}
