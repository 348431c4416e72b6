// Registers 0080-00A0 as they are in force, and the first of them that would hang the terminal.
module register_file (
    input logic clk_i,

    input logic       load_i,   // the registers come in order, from the first
    input logic [5:0] index_i,  // from 0080
    input logic [7:0] data_i,
    input logic       load_case_i,  // the lower-case lockout alone
    input logic       case_bit_i,
    input logic       judge_i,      // the verdict is wanted

    output logic [263:0]        registers_o,
    output td830_pkg::verdict_t verdict_o
);
  localparam int CasePlace = 8 * 32'(td830_pkg::DisplayBits) + 32'(td830_pkg::CaseBit);
  localparam int SynchronousPlace = 7;
  localparam logic [7:0] LastScreenRow = 8'd23;
  localparam logic [7:0] FastestUndividedRate = 8'hF3;

  always_ff @(posedge clk_i) begin
    if (load_i) begin
      for (int i = 0; i < 32'(td830_pkg::RegisterCount); i++) begin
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

  assign large_memory = registers_o[8*td830_pkg::DisplayStart+6];
  assign large_end = registers_o[8*td830_pkg::DisplayEnd+6];
  assign large_buffer = registers_o[8*td830_pkg::BufferEnd];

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

  // The others are judged as they stand. Lengths are one less than the count.
  logic [7:0] rate, page_length, line_length, memory_length, screen_length;
  logic [6:0] address1, address2;
  logic [1:0] acia_divider, acia_transmitter;
  logic synchronous;

  assign synchronous = registers_o[SynchronousPlace];
  assign rate = registers_o[8*td830_pkg::Rate+:8];
  assign page_length = registers_o[8*td830_pkg::PageLength+:8];
  assign line_length = registers_o[8*td830_pkg::LineLength+:8];
  assign memory_length = registers_o[8*td830_pkg::MemoryLength+:8];
  assign screen_length = registers_o[8*td830_pkg::ScreenLength+:8];
  assign address1 = registers_o[8*td830_pkg::Address+:7];
  assign address2 = registers_o[8*td830_pkg::Address+8+:7];
  assign acia_divider = registers_o[8*td830_pkg::AciaControl+:2];
  assign acia_transmitter = registers_o[8*td830_pkg::AciaControl+5+:2];

  // EOT ends every sequence, and a synchronous line purges SYN.
  function automatic logic is_unheard(input logic [6:0] address);
    is_unheard = address == ascii_pkg::EOT || (address == ascii_pkg::SYN && synchronous);
  endfunction

  // None for a line length that the display cannot have
  function automatic logic [7:0] most_lines(input logic [7:0] last_column);
    case (last_column)
      8'd31:   most_lines = large_memory ? 8'd125 : 8'd60;
      8'd39:   most_lines = large_memory ? 8'd100 : 8'd48;
      8'd63:   most_lines = large_memory ? 8'd62 : 8'd30;
      8'd79:   most_lines = large_memory ? 8'd50 : 8'd24;
      default: most_lines = '0;
    endcase
  endfunction

  logic acia_stopped;  // in master reset, or sending a break
  logic too_fast;

  assign acia_stopped = acia_divider == 2'b11 || acia_transmitter == 2'b11;
  assign too_fast = acia_divider == 2'b00 && rate > FastestUndividedRate;

  always_comb begin
    verdict_o = '0;
    if (judge_i) begin
      verdict_o.bad  = 1'b1;
      verdict_o.pair = 1'b1;
      if (wrong_q.display_start) verdict_o.index = td830_pkg::DisplayStart;
      else if (wrong_q.display_end || large_end != large_memory) begin
        verdict_o.index = td830_pkg::DisplayEnd;
      end else if (wrong_q.buffer_start) verdict_o.index = td830_pkg::BufferStart;
      else if (wrong_q.buffer_end) verdict_o.index = td830_pkg::BufferEnd;
      else begin
        verdict_o.pair = 1'b0;
        if (most_lines(line_length) == '0) verdict_o.index = td830_pkg::LineLength;
        else if (memory_length >= most_lines(line_length)) begin
          verdict_o.index = td830_pkg::MemoryLength;
        end else if (page_length > memory_length) verdict_o.index = td830_pkg::PageLength;
        else if (screen_length > LastScreenRow) verdict_o.index = td830_pkg::ScreenLength;
        else if (acia_stopped) verdict_o.index = td830_pkg::AciaControl;
        else if (too_fast) verdict_o.index = td830_pkg::Rate;
        else begin
          verdict_o.bad   = is_unheard(address1) || is_unheard(address2);
          verdict_o.pair  = 1'b1;
          verdict_o.index = td830_pkg::Address;
        end
      end
    end
  end
endmodule
