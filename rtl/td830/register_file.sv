// Registers 0080-00A0 as they are in force, and the first of them that would hang the terminal.
module register_file (
    input logic clk_i,

    input logic       load_i,
    input logic [5:0] index_i,  // from 0080
    input logic [7:0] data_i,
    input logic       load_case_i,  // 0092/6 alone
    input logic       case_bit_i,

    output logic [263:0] registers_o,
    output logic         large_buffer_o,
    output logic         bad_o,
    output logic [5:0]   bad_index_o,
    output logic         bad_pair_o      // the value goes on in the next register
);
  localparam int CaseBit = 8 * ('h92 - 'h80) + 6;

  logic [7:0] register['h80:'hA0];

  for (genvar i = 0; i < 33; i++) begin : g_register
    assign register['h80+i] = registers_o[8*i+:8];
  end

  always_ff @(posedge clk_i) begin
    if (load_i) begin
      for (int i = 0; i < 33; i++) if (index_i == 6'(i)) registers_o[8*i+:8] <= data_i;
    end
    if (load_case_i) registers_o[CaseBit] <= case_bit_i;
  end

  // The eight address registers are judged as they pass, in order, so that they need not be kept.
  // Each pair can have two values, and one bit of its first byte tells which is meant.
  logic [7:0] expected, most_lines;  // no lines for a line length that the display cannot have
  logic [3:0] wrong_q, pair;         // display start, display end, buffer start, buffer end
  logic large_memory, large_end;

  assign large_memory = register['h99][6];
  assign large_end = register['h94][6];
  assign large_buffer_o = register['h9E][0];

  always_comb begin
    case (index_i)
      6'h14:   {pair, expected} = {4'b0100, 1'b0, data_i[6], 6'h0F};
      6'h15:   {pair, expected} = {4'b0100, 8'hFF};
      6'h19:   {pair, expected} = {4'b1000, data_i[6] ? 8'h40 : 8'h08};
      6'h1A:   {pair, expected} = {4'b1000, large_memory ? 8'h00 : 8'h50};
      6'h1C:   {pair, expected} = {4'b0010, 8'h03};
      6'h1D:   {pair, expected} = {4'b0010, 8'h50};
      6'h1E:   {pair, expected} = {4'b0001, data_i[0] && large_memory ? 8'h0F : 8'h08};
      6'h1F:   {pair, expected} = {4'b0001, large_buffer_o ? 8'hFF : 8'h4F};
      default: {pair, expected} = {4'b0000, 8'h50};
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (load_i) wrong_q <= index_i == '0 ? '0 : wrong_q | (data_i == expected ? '0 : pair);
  end

  // EOT ends every sequence, and a synchronous line purges SYN.
  function automatic logic is_unheard(input logic [6:0] address);
    is_unheard = address == ascii_pkg::EOT || (address == ascii_pkg::SYN && register['h80][7]);
  endfunction

  always_comb begin
    case (register['h85])
      8'd31:   most_lines = large_memory ? 8'd125 : 8'd60;
      8'd39:   most_lines = large_memory ? 8'd100 : 8'd48;
      8'd63:   most_lines = large_memory ? 8'd62 : 8'd30;
      8'd79:   most_lines = large_memory ? 8'd50 : 8'd24;
      default: most_lines = '0;
    endcase

    {bad_o, bad_pair_o} = 2'b11;
    if (wrong_q[3]) bad_index_o = 6'h19;
    else if (wrong_q[2] || large_end != large_memory) bad_index_o = 6'h14;
    else if (wrong_q[1]) bad_index_o = 6'h1C;
    else if (wrong_q[0]) bad_index_o = 6'h1E;
    else begin
      bad_pair_o = 1'b0;
      if (most_lines == '0) bad_index_o = 6'h05;
      else if (register['h91] >= most_lines) bad_index_o = 6'h11;
      else if (register['h84] > register['h91]) bad_index_o = 6'h04;
      else if (register['h93] > 8'd23) bad_index_o = 6'h13;
      else if (register['h8C][1:0] == 2'b11 || register['h8C][6:5] == 2'b11) bad_index_o = 6'h0C;
      else if (register['h8C][1:0] == 2'b00 && register['h81] > 8'hF3) bad_index_o = 6'h01;
      else begin
        bad_o = is_unheard(register['h89][6:0]) || is_unheard(register['h8A][6:0]);
        {bad_pair_o, bad_index_o} = {1'b1, 6'h09};
      end
    end
  end
endmodule
