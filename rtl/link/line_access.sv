// Holds a procedure's reply until the editor is idle and the line is granted, then has it sent.
// A reply "in turn" asks for the line at once, even with the editor busy, and gives the chain time
// to do the same; unless it is a message, it then gives way to any terminal further down that has.
module line_access (
    input logic clk_i,
    input logic rst_i,
    input logic tick_3khz_i,

    // The procedure and the terminal
    input  link_pkg::reply_e reply_i,     // one cycle; it replaces one that is still queued
    input  logic             in_turn_i,
    input  logic             editor_idle_i,
    input  logic             transmit_i,  // a message is dropped or cut short without it
    output logic             sending_o,   // a reply is queued or on the line

    // What the host says while a reply is queued
    input  link_pkg::event_e event_i,
    input  logic [6:0]       char_i,
    output logic             overheard_o,  // it answers a terminal ahead in the chain
    output logic             withdrawn_o,  // it has cost this terminal its turn

    // As in line_pkg::offer_t and grant_t
    output logic request_o,
    output logic hang_up_o,
    input  logic granted_i,
    input  logic busy_i,
    input  logic chain_wants_line_i,

    // Block sender
    output logic             run_o,  // falls early to cut it short
    output link_pkg::reply_e running_reply_o,
    input  logic             done_i
);
  typedef enum logic [2:0] {
    IDLE,     // off the line; a queued reply waits here for the editor
    GUARD1,   // in turn: the line is asked for, until the next tick
    GUARD2,   // and for a whole tick more, and until the editor is idle
    REQUEST,  // until the line is granted, or the reply is dropped
    RUN,      // the block sender has the line
    DRAIN     // its last character is still going out
  } state_e;
  state_e state_q;

  link_pkg::reply_e queued_q;
  logic in_turn_q;
  logic queued;
  logic control;
  logic eot;
  logic answer;  // the character may be part of the host's answer to a message
  logic gives_way;

  assign queued = queued_q != link_pkg::SILENCE;
  assign sending_o = queued || state_q != IDLE;
  assign request_o = state_q != IDLE;
  assign run_o = state_q == RUN;
  assign control = event_i == link_pkg::CONTROL;
  assign eot = control && char_i == ascii_pkg::EOT;
  assign gives_way = in_turn_q && queued_q != link_pkg::MESSAGE && chain_wants_line_i;

  always_comb begin
    answer      = 1'b0;
    overheard_o = 1'b0;
    withdrawn_o = 1'b0;
    if (queued && event_i != link_pkg::NOTHING) begin
      case (char_i)
        ascii_pkg::NUL, ascii_pkg::ACK, ascii_pkg::NAK, ascii_pkg::DLE,
        link_pkg::ACK0_CHAR, link_pkg::ACK1_CHAR, link_pkg::WACK_CHAR: answer = control;
        default: ;
      endcase
      overheard_o = in_turn_q && answer;
      withdrawn_o = in_turn_q ? !answer : eot;
    end
  end

  always_ff @(posedge clk_i) begin
    hang_up_o <= 1'b0;
    if (sending_o) begin
      case (state_q)
        IDLE:
        if (in_turn_q) state_q <= GUARD1;
        else if (editor_idle_i) state_q <= REQUEST;
        GUARD1: if (tick_3khz_i) state_q <= GUARD2;
        GUARD2:
        if (!queued) state_q <= IDLE;
        else if (tick_3khz_i && editor_idle_i) state_q <= REQUEST;
        REQUEST:
        if (!queued || gives_way) begin
          queued_q <= link_pkg::SILENCE;
          state_q  <= IDLE;
        end else if (granted_i) begin
          running_reply_o <= queued_q;
          queued_q <= link_pkg::SILENCE;
          state_q <= RUN;
        end
        RUN:
        if (done_i || !granted_i || (running_reply_o == link_pkg::MESSAGE && !transmit_i)) begin
          state_q <= DRAIN;
        end
        default:  // DRAIN
        if (!busy_i) begin
          hang_up_o <= running_reply_o == link_pkg::SEND_DISCONNECT;
          state_q   <= IDLE;
        end
      endcase
      if (withdrawn_o || (queued_q == link_pkg::MESSAGE && !transmit_i)) begin
        queued_q <= link_pkg::SILENCE;
      end
    end
    if (reply_i != link_pkg::SILENCE && !eot) begin  // EOT also drops one that comes with it
      queued_q  <= reply_i;
      in_turn_q <= in_turn_i;
    end
    if (rst_i) begin
      state_q  <= IDLE;
      queued_q <= link_pkg::SILENCE;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The sender runs only with something to send.
  `ASSERT(RunsOnlyAReply, !run_o || running_reply_o != link_pkg::SILENCE)
  // No reply stays queued past an EOT.
  `ASSERT(EotDropsReply, !$past(eot) || !queued)
  // A reply waits for the editor, whether it is in turn or not.
  `ASSERT(WaitsForEditor, !$rose(state_q == REQUEST) || $past(editor_idle_i))
  // Leaving Transmit cuts a message short.
  `ASSERT(MessageNeedsTransmit,
          !$past(run_o && running_reply_o == link_pkg::MESSAGE && !transmit_i) || !run_o)
`endif
endmodule
