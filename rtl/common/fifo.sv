// A first-in, first-out queue in one block RAM. It holds 2**DEPTH_BITS words besides the one on
// offer, and ignores a write when it has no room.
module fifo #(
    parameter int WIDTH = 8,
    parameter int DEPTH_BITS = 9
) (
    input logic clk_i,
    input logic rst_i,

    input  logic             write_i,
    input  logic [WIDTH-1:0] write_data_i,
    output logic             room_for_two_o,

    // A word leaves in a cycle with both valid_o and ready_i. The next takes a cycle to arrive.
    output logic             valid_o,
    output logic [WIDTH-1:0] data_o,
    input  logic             ready_i,
    output logic             empty_o  // no word is on offer or on its way
);
  (* no_rw_check *) logic [WIDTH-1:0] words[2**DEPTH_BITS];
  logic [DEPTH_BITS:0] written_q, read_q;  // counts of words; the low bits address the RAM
  logic [DEPTH_BITS:0] level;              // its top bit means that the RAM is full

  assign level = written_q - read_q;
  assign room_for_two_o = !level[DEPTH_BITS] && level[DEPTH_BITS-1:0] != '1;
  assign empty_o = level == '0 && !valid_o;

  always_ff @(posedge clk_i) begin
    if (write_i && !level[DEPTH_BITS]) begin
      words[written_q[DEPTH_BITS-1:0]] <= write_data_i;
      written_q <= written_q + 1'b1;
    end
    if (valid_o) begin
      if (ready_i) valid_o <= 1'b0;
    end else if (level != '0) begin
      data_o  <= words[read_q[DEPTH_BITS-1:0]];
      read_q  <= read_q + 1'b1;
      valid_o <= 1'b1;
    end
    if (rst_i) begin
      written_q <= '0;
      read_q <= '0;
      valid_o <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The RAM is never overfilled, nor read when it is empty.
  `ASSERT(LevelInBounds, 32'(level) <= 2 ** DEPTH_BITS)

  // A word stays on offer until it is taken.
  `ASSERT(OfferHeld, !$past(valid_o && !ready_i && !rst_i) || (valid_o && $stable(data_o)))
`endif
endmodule
