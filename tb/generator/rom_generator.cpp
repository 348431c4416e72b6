// rom_generator DIRECTORY: writes the Verilog ROMs whose contents the project keeps as text.
#include <fmt/format.h>
#include <fmt/os.h>

#include <functional>
#include <string>
#include <system_error>

#include "line/line_code.hpp"
#include "terminal/character_set.hpp"
#include "terminal/configuration.hpp"
#include "terminal/stroke_font.hpp"
#include "verilog_text.hpp"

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

// A set's 1,024 words of five bits, the last first. Row 7 of each glyph is empty.
std::string font_bits(const blockterm::CharacterSet& set) {
  std::string bits;
  for (int code = 127; code >= 0; --code) {
    std::uint64_t rows = 0;
    int shift = 0;
    for (const std::uint64_t dots : set.glyph(code)) {
      rows |= dots << shift;
      shift += set.matrix().width;
    }
    bits += fmt::format("{:010X}", rows);
  }
  return bits;
}

// One memory for as many sets as are fitted, so that choosing among them costs no logic.
void write_font_rom(const std::string& directory) {
  auto file = fmt::output_file(directory + "/font_rom.sv");
  file.print(
      "// Generated from font.txt and font_national.txt. Data comes a cycle after its address.\n"
      "module font_rom #(\n"
      "    parameter int FIRST_SET = 0,\n"
      "    parameter int SETS = 1\n"
      ") (\n"
      "    input  logic clk_i,\n"
      "    input  logic read_i,\n"
      "    input  logic [$clog2(SETS)+9:0] address_i,\n"
      "    output logic [4:0] data_o\n"
      ");\n"
      "  logic [4:0] words[1024<<$clog2(SETS)];\n"
      "  always_ff @(posedge clk_i) if (read_i) data_o <= words[address_i];\n");
  constexpr size_t kDigitsOfEightGlyphs = 80;
  int number = 0;
  for (const blockterm::CharacterSet& set : blockterm::character_sets()) {
    if (set.large) continue;
    file.print(
        "  if (FIRST_SET <= {0} && FIRST_SET + SETS > {0}) begin : g_set_{0}  // {1}\n"
        "    localparam logic [5119:0] Dots = {2};\n"
        "    initial for (int i = 0; i < 1024; i++) words[1024*({0}-FIRST_SET)+i] = Dots[5*i+:5];\n"
        "  end\n",
        number++, set.name, blockterm::wide_constant(font_bits(set), kDigitsOfEightGlyphs, 4));
  }
  file.print("endmodule\n");
}

// Sixteen words a character, of which the glyph takes 1 to 9.
unsigned katakana_word(int address) {
  const size_t row = address % 16;
  const blockterm::Glyph& glyph = blockterm::character_sets().back().glyph(address / 16);
  return row >= 1 && row <= glyph.size() ? glyph[row - 1] : 0;
}

unsigned stroke_word(int address) {
  const size_t row = address % 16;
  const blockterm::StrokeGlyph& glyph = blockterm::stroke_glyph(address / 16);
  return row < glyph.size() ? glyph[row] : 0;
}

// The part of the factory EAROM that does not depend on the options.
unsigned assumed_text_word(int address) {
  static const blockterm::Earom earom = blockterm::Configuration().earom();
  const bool fixed = address >= blockterm::kEaromRegisters && address < blockterm::kEaromDataBytes;
  return fixed ? earom.at(address) : 0;
}

template <char (*translate)(char)>
unsigned translated_word(int address) {
  return static_cast<unsigned char>(translate(static_cast<char>(address)));
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) throw std::invalid_argument("usage: rom_generator DIRECTORY");
  write_font_rom(argv[1]);
  write_rom(argv[1], {"stroke_rom", "strokes.txt", 11, 7, stroke_word});
  write_rom(argv[1], {"katakana_rom", "font_7x9.txt", 11, 7, katakana_word});
  write_rom(argv[1], {"to_ebcdic_rom", "ebcdic.txt", 7, 8, translated_word<blockterm::to_ebcdic>});
  write_rom(argv[1],
            {"from_ebcdic_rom", "ebcdic.txt", 8, 7, translated_word<blockterm::from_ebcdic>});
  write_rom(argv[1], {"assumed_text_rom", "the factory EAROM", 9, 8, assumed_text_word});
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "rom_generator: %s\n", error.what());
  return 2;
}
