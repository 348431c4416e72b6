// Decides, as a text starts, whether the terminal takes it, and puts what it takes into the text
// queue between a start mark and an end mark. Room for the end mark is always kept.
module text_intake (
    input logic clk_i,
    input logic rst_i,

    // The block receiver, and the procedure's claim
    input link_pkg::event_e event_i,
    input logic [6:0]       char_i,
    input logic             headed_i,
    input link_pkg::claim_e claim_i,

    // Modes
    input logic take_all_i,     // whatever the claim, and a bad block as if it were good
    input logic receive_i,
    input logic may_receive_i,  // an announced text is taken
    input logic cancel_i,       // one cycle: give up the text that is arriving

    // As in link_pkg::events_t and status_t
    output logic refused_o,
    output logic enter_receive_o,
    output logic taking_o,
    output logic lost_o,
    output logic accepted_o,
    output logic cancelled_o,

    // Text queue
    input  logic       room_i,  // for two words
    output logic       write_o,
    output logic [7:0] write_data_o
);
  logic announced, takes;
  assign announced = claim_i == link_pkg::ANNOUNCED && may_receive_i;
  assign takes = take_all_i || announced || claim_i == link_pkg::CONVERSATION
      || (claim_i == link_pkg::OURS && receive_i);
  assign accepted_o = taking_o && !lost_o;

  always_ff @(posedge clk_i) begin
    write_o         <= 1'b0;
    refused_o       <= 1'b0;
    enter_receive_o <= 1'b0;
    if (rst_i) begin
      taking_o    <= 1'b0;
      lost_o      <= 1'b0;
      cancelled_o <= 1'b0;
    end else if (event_i == link_pkg::TEXT_START) begin
      // A LOCAL key in this very cycle has come too late to refuse the text, so it cancels it.
      taking_o <= takes && room_i && !cancel_i;
      write_o <= takes && room_i && !cancel_i;
      write_data_o <= headed_i ? link_pkg::MARK_START_HEADED : link_pkg::MARK_START;
      lost_o <= takes && !room_i;
      cancelled_o <= takes && cancel_i;
      refused_o <= claim_i != link_pkg::NOT_OURS && !takes;
      enter_receive_o <= announced && !cancel_i;
    end else if (taking_o && (cancel_i || event_i == link_pkg::ABANDON)) begin
      write_o <= 1'b1;
      write_data_o <= link_pkg::MARK_ABANDON;
      taking_o <= 1'b0;
      cancelled_o <= cancel_i;
    end else if (taking_o && (event_i == link_pkg::GOOD || event_i == link_pkg::BAD)) begin
      write_o <= 1'b1;
      write_data_o <= lost_o ? link_pkg::MARK_OVERFLOW
          : event_i == link_pkg::GOOD || take_all_i ? link_pkg::MARK_GOOD : link_pkg::MARK_BAD;
      taking_o <= 1'b0;
    end else if (accepted_o && event_i != link_pkg::NOTHING) begin
      write_o <= room_i;
      write_data_o <= event_i == link_pkg::TEXT ? {1'b0, char_i} : link_pkg::MARK_DAMAGED;
      lost_o <= !room_i;
    end else if (event_i == link_pkg::CONTROL) begin
      cancelled_o <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // Only an end mark may use the last free word of the queue.
  `ASSERT(WrittenOnlyWithRoom, !write_o || link_pkg::is_end_mark(write_data_o) || $past(room_i))
  // A text that was started gets its end mark, and nothing else gets one.
  `ASSERT(EndMarkClosesText,
          $past(rst_i) || $fell(taking_o) == (write_o && link_pkg::is_end_mark(write_data_o)))
  // The receiver ends a text before it reports anything outside it.
  `ASSERT(TextEndsFirst, !taking_o || (event_i != link_pkg::CONTROL && event_i != link_pkg::NOISE
                                       && event_i != link_pkg::TEXT_START))
  // A text that lost a character never ends as a good one.
  `ASSERT(LostTextIsNotGood, !(write_o && write_data_o == link_pkg::MARK_GOOD) || !lost_o)
`endif
endmodule
