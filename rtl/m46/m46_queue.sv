// Received characters and keys, in order of arrival. The operands of LCA and SDP are told apart on
// the way in, so that an HLO is known while it still waits behind the PRINT that it stops.
module m46_queue (
    input logic clk_i,
    input logic rst_i,
    input logic in_local_i,  // what is received is dropped

    // A received character cannot wait, so a key gives way to it.
    input  m46_pkg::received_t received_i,
    input  m46_pkg::queued_t   key_i,
    output logic               key_ready_o,

    output m46_pkg::queued_t head_o,
    input  logic             head_done_i,
    output logic             halt_o,  // an HLO waits
    output logic             empty_o
);
  localparam int DepthBits = 11;  // more than can arrive while a page is sent

  m46_pkg::kind_e awaited_q;  // what the next received character is
  m46_pkg::entry_t received_entry, write_entry, head_entry;
  logic [DepthBits:0] halts_q;  // in the queue
  logic receives, is_operand, keeps, write, room, head_valid, halt_enters, halt_leaves;

  assign receives = received_i.valid && !in_local_i;
  assign is_operand = awaited_q != m46_pkg::RECEIVED;
  assign keeps = receives && room && !(received_i.damaged && is_operand);
  assign received_entry.kind = awaited_q;
  assign received_entry.code = received_i.damaged ? 7'(ascii_pkg::SUB) : received_i.code;

  assign key_ready_o = !receives;
  assign write = receives ? keeps : key_i.valid;
  assign write_entry = receives ? received_entry : key_i.entry;

  fifo #(.WIDTH($bits(write_entry)), .DEPTH_BITS(DepthBits)) fifo (
      .clk_i,
      .rst_i,
      .write_i(write),
      .write_data_i(write_entry),
      .room_for_two_o(room),
      .valid_o(head_valid),
      .data_o(head_entry),
      .ready_i(head_done_i),
      .empty_o
  );

  assign head_o.valid = head_valid;
  assign head_o.entry = head_entry;

  assign halt_enters = keeps && !is_operand && received_entry.code == m46_pkg::HLO;
  assign halt_leaves = head_valid && head_done_i && head_entry.kind == m46_pkg::RECEIVED
      && head_entry.code == m46_pkg::HLO;
  assign halt_o = halts_q != '0;

  always_ff @(posedge clk_i) begin
    if (rst_i || in_local_i) begin
      awaited_q <= m46_pkg::RECEIVED;
    end else if (receives) begin
      if (is_operand) awaited_q <= awaited_q == m46_pkg::COLUMN ? m46_pkg::ROW : m46_pkg::RECEIVED;
      else if (received_entry.code == m46_pkg::LCA) awaited_q <= m46_pkg::COLUMN;
      else if (received_entry.code == m46_pkg::SDP) awaited_q <= m46_pkg::PANEL_LAMP;
    end

    if (rst_i) halts_q <= '0;
    else if (halt_enters && !halt_leaves) halts_q <= halts_q + 1'b1;
    else if (halt_leaves && !halt_enters) halts_q <= halts_q - 1'b1;
  end

`ifdef BLOCKTERM_ASSERTIONS
  // Every HLO that is counted is in the queue, and every one that leaves it was counted.
  `ASSERT(HaltsAreQueued, !halt_o || !empty_o)
  `ASSERT(HaltsAreCounted, !halt_leaves || halt_o)
`endif
endmodule
