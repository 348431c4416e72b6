// The block check of every character since the last clear: their exclusive OR, or bisync's CRC-16.
// A block is good when the sum, its own check included, is zero.
module block_check (
    input  logic        clk_i,
    input  logic        crc_i,
    input  logic        clear_i,  // start a block; wins over valid_i
    input  logic        valid_i,
    input  logic [7:0]  code_i,
    output logic [15:0] sum_o
);
  localparam logic [15:0] Polynomial = 16'hA001;  // x^16 + x^15 + x^2 + 1, lowest bit first

  function automatic logic [15:0] crc_step(input logic [15:0] sum);
    crc_step = sum;
    for (int i = 0; i < 8; i++) crc_step = (crc_step >> 1) ^ (crc_step[0] ? Polynomial : 16'h0000);
  endfunction

  always_ff @(posedge clk_i) begin
    if (clear_i) sum_o <= '0;
    else if (valid_i && crc_i) sum_o <= crc_step(sum_o ^ 16'(code_i));
    else if (valid_i) sum_o <= {9'b0, sum_o[6:0] ^ code_i[6:0]};
  end
endmodule
