// Gives the services their turns at the work RAM. An owner keeps the bus while it wants it. The
// status line goes first, but waits for the pages, because it writes the display memory too.
module bus_arbiter (
    input logic clk_i,
    input logic rst_i,  // the confidence test has the first turn

    input logic status_wants_i,
    input logic sequence_wants_i,
    input logic keys_want_i,
    input logic reply_wants_i,
    input logic pages_idle_i,

    output td830_pkg::owner_e owner_o
);
  logic owner_wants;

  always_comb begin
    case (owner_o)
      td830_pkg::STATUS: owner_wants = status_wants_i;
      td830_pkg::SEQUENCE: owner_wants = sequence_wants_i;
      td830_pkg::KEYS: owner_wants = keys_want_i;
      td830_pkg::REPLY: owner_wants = reply_wants_i;
      default: owner_wants = 1'b0;
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      owner_o <= td830_pkg::SEQUENCE;
    end else if (!owner_wants) begin
      if (status_wants_i) owner_o <= pages_idle_i ? td830_pkg::STATUS : td830_pkg::NOBODY;
      else if (sequence_wants_i) owner_o <= td830_pkg::SEQUENCE;
      else if (keys_want_i) owner_o <= td830_pkg::KEYS;
      else if (reply_wants_i) owner_o <= td830_pkg::REPLY;
      else owner_o <= td830_pkg::NOBODY;
    end
  end
endmodule
