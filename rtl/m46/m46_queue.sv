// Received characters and keys, in order of arrival. The operands of LCA and SDP are told apart on
// the way in, so that an HLO is known while it still waits behind the PRINT that it stops.
module m46_queue (
    input logic clk_i,
    input logic rst_i,
    input logic local_i,

    input logic       received_i,
    input logic [6:0] code_i,
    input logic       damaged_i,

    input  logic            key_valid_i,
    input  m46_pkg::entry_t key_i,
    output logic            key_ready_o,

    output logic            valid_o,
    output m46_pkg::entry_t entry_o,
    input  logic            ready_i,
    output logic            halt_o,  // an HLO waits
    output logic            empty_o
);
  localparam int DepthBits = 11;  // more than can arrive while a page is sent
  localparam logic [9:0] Halt = {m46_pkg::RECEIVED, m46_pkg::HLO};

  m46_pkg::entry_t heard;
  logic [DepthBits:0] halts_q;
  logic [2:0] awaited_q;
  logic hears, keeps, room;

  assign hears = received_i && !local_i;
  assign keeps = hears && room && (!damaged_i || awaited_q == m46_pkg::RECEIVED);
  assign heard = {awaited_q, damaged_i ? 7'(ascii_pkg::SUB) : code_i};
  assign key_ready_o = !hears;
  assign halt_o = halts_q != '0;

  fifo #(.WIDTH(10), .DEPTH_BITS(DepthBits)) fifo (
      .clk_i,
      .rst_i,
      .write_i(hears ? keeps : key_valid_i),
      .write_data_i(hears ? heard : key_i),
      .room_for_two_o(room),
      .valid_o,
      .data_o(entry_o),
      .ready_i,
      .empty_o
  );

  always_ff @(posedge clk_i) begin
    if (rst_i || local_i) begin
      awaited_q <= m46_pkg::RECEIVED;
    end else if (hears) begin
      if (heard == {m46_pkg::RECEIVED, m46_pkg::LCA}) awaited_q <= m46_pkg::COLUMN;
      else if (heard == {m46_pkg::RECEIVED, m46_pkg::SDP}) awaited_q <= m46_pkg::PANEL_LAMP;
      else awaited_q <= awaited_q == m46_pkg::COLUMN ? m46_pkg::ROW : m46_pkg::RECEIVED;
    end

    case ({keeps && heard == Halt, valid_o && ready_i && entry_o == Halt})
      2'b10:   halts_q <= halts_q + 1'b1;
      2'b01:   halts_q <= halts_q - 1'b1;
      default: ;
    endcase
    if (rst_i) halts_q <= '0;
  end
endmodule
