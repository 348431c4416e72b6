// Decides, as a text starts, whether the terminal takes it, and puts what it takes into the text
// queue between a start mark and an end mark. Room for the end mark is always kept.
module text_intake (
    input logic clk_i,
    input logic rst_i,

    input link_pkg::event_e event_i,
    input logic [6:0]       char_i,
    input logic             headed_i,
    input link_pkg::claim_e claim_i,

    input logic monitor_i,  // take everything
    input logic receive_i,
    input logic wakeable_i,
    input logic local_key_i,

    output logic refused_o,
    output logic enter_receive_o,
    output logic taking_o,
    output logic lost_o,       // the queue filled during this text
    output logic accepted_o,
    output logic cancelled_o,

    input  logic       room_for_two_i,
    output logic       write_o,
    output logic [7:0] write_data_o
);
  logic wakes, takes;
  assign wakes = claim_i == link_pkg::ANNOUNCED && wakeable_i;
  assign takes = monitor_i || wakes || claim_i == link_pkg::CONVERSATION
      || (claim_i == link_pkg::OURS && receive_i);
  assign accepted_o = taking_o && !lost_o;

  always_ff @(posedge clk_i) begin
    {write_o, refused_o, enter_receive_o} <= '0;
    if (rst_i) begin
      {taking_o, lost_o, cancelled_o} <= '0;
    end else if (event_i == link_pkg::TEXT_START) begin
      // A LOCAL key in this very cycle has come too late to refuse the text, so it cancels it.
      {taking_o, write_o} <= {2{takes && room_for_two_i && !local_key_i}};
      write_data_o <= headed_i ? link_pkg::MARK_START_HEADED : link_pkg::MARK_START;
      lost_o <= takes && !room_for_two_i;
      cancelled_o <= takes && local_key_i;
      refused_o <= claim_i != link_pkg::NOT_OURS && !takes;
      enter_receive_o <= wakes && !local_key_i;
    end else if (taking_o && (local_key_i || event_i == link_pkg::ABANDON)) begin
      write_o <= 1'b1;
      write_data_o <= link_pkg::MARK_ABANDON;
      taking_o <= 1'b0;
      cancelled_o <= local_key_i;
    end else if (taking_o && (event_i == link_pkg::GOOD || event_i == link_pkg::BAD)) begin
      write_o <= 1'b1;
      write_data_o <= lost_o ? link_pkg::MARK_OVERFLOW
          : event_i == link_pkg::GOOD || monitor_i ? link_pkg::MARK_GOOD : link_pkg::MARK_BAD;
      taking_o <= 1'b0;
    end else if (accepted_o && event_i != link_pkg::NOTHING) begin
      write_o <= room_for_two_i;
      write_data_o <= event_i == link_pkg::TEXT ? {1'b0, char_i} : link_pkg::MARK_DAMAGED;
      lost_o <= !room_for_two_i;
    end else if (event_i == link_pkg::CONTROL) begin
      cancelled_o <= 1'b0;
    end
  end
endmodule
