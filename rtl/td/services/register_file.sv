// Registers 0080-00A0 as they are in force, and the first of them that would hang the terminal.
module register_file (
    input logic clk_i,

    input logic       load_i,   // the registers come in order, from the first
    input logic [5:0] index_i,  // from 0080
    input logic [7:0] data_i,
    input logic       load_case_i,  // the lower-case lockout alone
    input logic       case_bit_i,

    output logic [263:0]        registers_o,
    output td830_pkg::verdict_t verdict_o
);
  localparam int CasePlace = 8 * td830_pkg::DisplayBits + td830_pkg::CaseBit;
  localparam logic [7:0] LastScreenRow = 8'd23;
  localparam logic [7:0] FastestUndividedRate = 8'hF3;

  logic [7:0] register['h80:'hA0];

  for (genvar i = 0; i < td830_pkg::RegisterCount; i++) begin : g_register
    assign register['h80+i] = registers_o[8*i+:8];
  end

  always_ff @(posedge clk_i) begin
    if (load_i) begin
      for (int i = 0; i < td830_pkg::RegisterCount; i++) begin
        if (index_i == 6'(i)) registers_o[8*i+:8] <= data_i;
      end
    end
    if (load_case_i) registers_o[CasePlace] <= case_bit_i;
  end

  // The eight address registers are judged as they pass, in order, so that they need not be kept.
  // Each pair can have two values, and one bit of its first byte tells which is meant.
  typedef struct packed {logic display_start, display_end, buffer_start, buffer_end;} pairs_t;

  pairs_t wrong_q, pair;
  logic [7:0] expected;
  logic large_memory, large_end, large_buffer;

  assign large_memory = register['h99][6];
  assign large_end = register['h94][6];
  assign large_buffer = register['h9E][0];

  always_comb begin
    pair = '0;
    expected = 8'h50;
    case (index_i)
      td830_pkg::DisplayEnd: begin
        pair.display_end = 1'b1;
        expected = data_i[6] ? 8'h4F : 8'h0F;
      end
      td830_pkg::DisplayEnd + 6'd1: begin
        pair.display_end = 1'b1;
        expected = 8'hFF;
      end
      td830_pkg::DisplayStart: begin
        pair.display_start = 1'b1;
        expected = data_i[6] ? 8'h40 : 8'h08;
      end
      td830_pkg::DisplayStart + 6'd1: begin
        pair.display_start = 1'b1;
        expected = large_memory ? 8'h00 : 8'h50;
      end
      td830_pkg::BufferStart: begin
        pair.buffer_start = 1'b1;
        expected = 8'h03;
      end
      td830_pkg::BufferStart + 6'd1: begin
        pair.buffer_start = 1'b1;
        expected = 8'h50;
      end
      td830_pkg::BufferEnd: begin
        pair.buffer_end = 1'b1;
        expected = data_i[0] && large_memory ? 8'h0F : 8'h08;
      end
      td830_pkg::BufferEnd + 6'd1: begin
        pair.buffer_end = 1'b1;
        expected = large_buffer ? 8'hFF : 8'h4F;
      end
      default: ;
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (load_i) wrong_q <= index_i == '0 ? '0 : wrong_q | (data_i == expected ? '0 : pair);
  end

  // EOT ends every sequence, and a synchronous line purges SYN.
  function automatic logic is_unheard(input logic [6:0] address);
    is_unheard = address == ascii_pkg::EOT || (address == ascii_pkg::SYN && register['h80][7]);
  endfunction

  logic [7:0] most_lines;  // none for a line length that the display cannot have
  logic acia_stopped, too_fast;

  assign acia_stopped = register['h8C][1:0] == 2'b11 || register['h8C][6:5] == 2'b11;
  assign too_fast = register['h8C][1:0] == 2'b00 && register['h81] > FastestUndividedRate;

  always_comb begin
    case (register['h85])
      8'd31:   most_lines = large_memory ? 8'd125 : 8'd60;
      8'd39:   most_lines = large_memory ? 8'd100 : 8'd48;
      8'd63:   most_lines = large_memory ? 8'd62 : 8'd30;
      8'd79:   most_lines = large_memory ? 8'd50 : 8'd24;
      default: most_lines = '0;
    endcase

    verdict_o.bad  = 1'b1;
    verdict_o.pair = 1'b1;
    if (wrong_q.display_start) verdict_o.index = td830_pkg::DisplayStart;
    else if (wrong_q.display_end || large_end != large_memory) begin
      verdict_o.index = td830_pkg::DisplayEnd;
    end else if (wrong_q.buffer_start) verdict_o.index = td830_pkg::BufferStart;
    else if (wrong_q.buffer_end) verdict_o.index = td830_pkg::BufferEnd;
    else begin
      verdict_o.pair = 1'b0;
      if (most_lines == '0) verdict_o.index = td830_pkg::LineLength;
      else if (register['h91] >= most_lines) verdict_o.index = td830_pkg::MemoryLength;
      else if (register['h84] > register['h91]) verdict_o.index = td830_pkg::PageLength;
      else if (register['h93] > LastScreenRow) verdict_o.index = td830_pkg::ScreenLength;
      else if (acia_stopped) verdict_o.index = td830_pkg::AciaControl;
      else if (too_fast) verdict_o.index = td830_pkg::Rate;
      else begin
        verdict_o.bad   = is_unheard(register['h89][6:0]) || is_unheard(register['h8A][6:0]);
        verdict_o.pair  = 1'b1;
        verdict_o.index = td830_pkg::Address;
      end
    end
  end
endmodule
