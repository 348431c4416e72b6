// The FIFO gives out the words that it accepted, in order, and its flags tell how many it holds.
// The solver picks one write to follow, so the claim about that word holds for every word.
module fifo_proof #(
    parameter int WIDTH = 8,
    parameter int DEPTH_BITS = 9
) (
    input logic             clk_i,
    input logic             rst_i,
    input logic             write_i,
    input logic [WIDTH-1:0] write_data_i,
    input logic             ready_i,
    input logic             follow_i
);
  localparam int Bits = DEPTH_BITS + 2;
  localparam logic [Bits-1:0] Depth = 2 ** DEPTH_BITS;

  logic [WIDTH-1:0] data;
  logic room_for_two, valid, empty;

  fifo #(.WIDTH(WIDTH), .DEPTH_BITS(DEPTH_BITS)) fifo (
      .clk_i, .rst_i, .write_i, .write_data_i, .ready_i,
      .room_for_two_o(room_for_two), .valid_o(valid), .data_o(data), .empty_o(empty)
  );

  // Counts of words: all, those before the followed one, and those not on offer
  logic [Bits-1:0] held_q, ahead_q, stored;
  logic [WIDTH-1:0] word_q;
  logic live_q, following_q, offer_due_q, accepted, taken;

  assign stored = held_q - Bits'(valid);
  assign accepted = write_i && stored < Depth;
  assign taken = valid && ready_i;

  initial live_q = 1'b0;
  always @(posedge clk_i) begin
    held_q <= held_q + Bits'(accepted) - Bits'(taken);
    offer_due_q <= held_q != '0 && !taken;
    if (!following_q) begin
      following_q <= accepted && follow_i;
      word_q <= write_data_i;
      ahead_q <= held_q - Bits'(taken);
    end else if (taken) begin
      following_q <= ahead_q != '0;
      ahead_q <= ahead_q - 1'b1;
    end
    if (rst_i) {live_q, held_q, following_q, offer_due_q} <= {1'b1, Bits'(0), 2'b00};
  end

  always_comb begin
    if (live_q) begin
      words_come_in_order: assert (!(following_q && ahead_q == '0 && valid) || data == word_q);
      level_is_in_bounds: assert (held_q >= Bits'(valid) && stored <= Depth);
      held_word_is_offered: assert (valid || !offer_due_q);
      empty_is_exact: assert (empty == (held_q == '0));
      room_is_exact: assert (room_for_two == (stored <= Depth - 2));

      write_is_refused: cover (write_i && !accepted && valid);
      word_leaves_full_queue: cover (following_q && ahead_q == '0 && taken && stored == Depth);
    end
  end

  // Lemmas
  logic [DEPTH_BITS-1:0] slot;
  wire [DEPTH_BITS:0] written = fifo.written_q;
  wire [DEPTH_BITS:0] read = fifo.read_q;
  wire [WIDTH-1:0] word_in_slot = fifo.words[slot];
  assign slot = DEPTH_BITS'(Bits'(read) + ahead_q - Bits'(valid));

  always_comb begin
    if (live_q) begin
      assert (stored == {1'b0, written - read});
      if (following_q) assert (ahead_q < held_q);
      if (following_q && ahead_q >= Bits'(valid)) assert (word_in_slot == word_q);
    end
  end
endmodule
