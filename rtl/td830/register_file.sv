// Registers 0080-00A0 as they are in force, and the first of them that would hang the terminal.
module register_file (
    input logic clk_i,

    input logic       load_i,
    input logic [5:0] index_i,  // from 0080
    input logic [7:0] data_i,

    output logic [263:0] registers_o,
    output logic         large_buffer_o,
    output logic         bad_o,
    output logic [5:0]   bad_index_o,
    output logic         bad_pair_o      // the value goes on in the next register
);
  logic [7:0] register['h80:'hA0];

  for (genvar i = 0; i < 33; i++) begin : g_register
    assign register['h80+i] = registers_o[8*i+:8];
  end

  always_ff @(posedge clk_i) begin
    if (load_i) begin
      for (int i = 0; i < 33; i++) if (index_i == 6'(i)) registers_o[8*i+:8] <= data_i;
    end
  end

  logic large_memory;
  logic [7:0] most_lines;  // zero for a line length that the display cannot have

  assign large_memory = register['h99][6];
  assign large_buffer_o = register['h9E][0];

  always_comb begin
    case (register['h85])
      8'd31:   most_lines = large_memory ? 8'd125 : 8'd60;
      8'd39:   most_lines = large_memory ? 8'd100 : 8'd48;
      8'd63:   most_lines = large_memory ? 8'd62 : 8'd30;
      8'd79:   most_lines = large_memory ? 8'd50 : 8'd24;
      default: most_lines = '0;
    endcase

    {bad_o, bad_pair_o} = 2'b11;
    if ({register['h99], register['h9A]} != (large_memory ? 16'h4000 : 16'h0850)) bad_index_o = 6'h19;
    else if ({register['h94], register['h95]} != (large_memory ? 16'h4FFF : 16'h0FFF)) bad_index_o = 6'h14;
    else if ({register['h9C], register['h9D]} != 16'h0350) bad_index_o = 6'h1C;
    else if ({register['h9E], register['h9F]} != (large_buffer_o && large_memory ? 16'h0FFF : 16'h084F))
      bad_index_o = 6'h1E;
    else begin
      bad_pair_o = 1'b0;
      if (most_lines == '0) bad_index_o = 6'h05;
      else if (register['h91] >= most_lines) bad_index_o = 6'h11;
      else if (register['h84] > register['h91]) bad_index_o = 6'h04;
      else if (register['h93] > 8'd23) bad_index_o = 6'h13;
      else if (register['h8C][1:0] == 2'b11 || register['h8C][6:5] == 2'b11) bad_index_o = 6'h0C;
      else if (register['h8C][1:0] == 2'b00 && register['h81] > 8'hF3) bad_index_o = 6'h01;
      else begin
        bad_o = register['h89][6:0] == ascii_pkg::EOT || register['h8A][6:0] == ascii_pkg::EOT;
        {bad_pair_o, bad_index_o} = {1'b1, 6'h09};
      end
    end
  end
endmodule
