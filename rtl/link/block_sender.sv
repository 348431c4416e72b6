// Spells out one reply. Every reply of every procedure is a selection from one list of slots, so
// the sender steps through the list and skips what the reply does not have.
module block_sender (
    input logic clk_i,
    input logic tick_1khz_i,

    input logic [1:0] procedure_i,  // options_pkg::procedure_e
    input logic       synchronous_i,
    input logic       ebcdic_i,
    input logic       unchecked_i,  // no block check; in the 2260's framing EOT takes its place
    input logic       numbered_i,
    input logic [20:0] aid_i,       // three characters, the first highest; NUL is left out
    input logic [6:0] address1_i,
    input logic [6:0] address2_i,
    input logic [6:0] device_i,
    input logic [6:0] number_i,
    input logic [6:0] poll_char_i,

    input  logic       run_i,    // low resets the sender
    input  logic [3:0] reply_i,  // link_pkg::reply_e
    output logic       done_o,

    output logic       text_wanted_o,
    input  logic       text_valid_i,
    input  logic [6:0] text_i,
    input  logic       text_end_i,
    output logic       text_taken_o,

    output logic       valid_o,
    output logic [7:0] code_o,
    output logic       no_parity_o,
    output logic       more_o,
    input  logic       ready_i
);
  // Slots in order of transmission. The two idle SYNs lead back into the text.
  localparam logic [4:0] Syn1 = 0, Syn4 = 3, Soh = 4, Address1 = 5, Address2 = 6, Number = 7,
      Stx = 8, Unit = 9, Device = 10, Aid1 = 11, Aid2 = 12, Aid3 = 13, IdleSyn1 = 14,
      IdleSyn2 = 15, Text = 16, Etx = 17, Check1 = 18, Check2 = 19, Prefix = 20, Last = 21,
      Pad = 22, Done = 23;
  localparam logic [9:0] SynIntervalMs = 10'd1000;

  typedef enum logic [1:0] {CHOOSE, TRANSLATE, OFFER} phase_e;
  phase_e phase_q;
  logic [4:0] slot_q;
  logic [9:0] since_syn_ms_q;
  logic [7:0] chosen, chosen_q, translated;
  logic [15:0] sum;
  logic present, verbatim, verbatim_q, summed, summed_q;

  logic message, bisync, multipoint, heading, syn_due;
  assign message = reply_i == link_pkg::MESSAGE;
  assign bisync = procedure_i == options_pkg::IBM_3270;
  assign multipoint = procedure_i == options_pkg::MULTIPOINT;
  assign heading = multipoint || (procedure_i == options_pkg::POINT_TO_POINT && numbered_i);
  assign syn_due = bisync && since_syn_ms_q == SynIntervalMs;

  always_comb begin
    chosen = 8'(ascii_pkg::SYN);
    {present, verbatim, summed} = {message, 1'b0, 1'b1};
    if (run_i) begin
      case (slot_q)
        Soh: {chosen, present, summed} = {8'(ascii_pkg::SOH), message && heading, 1'b0};
        Address1, Address2: begin
          chosen  = {1'b0, slot_q == Address1 ? address1_i : address2_i};
          present = (message && multipoint) || reply_i == link_pkg::SEND_POLL_REQUEST;
        end
        Number: {chosen, present} = {8'(number_i), message && heading && numbered_i};
        Stx: {chosen, summed} = {8'(ascii_pkg::STX), heading};
        Unit: begin
          chosen  = 8'(address2_i);
          present = message && (bisync || procedure_i == options_pkg::IBM_2260);
        end
        Device: {chosen, present} = {8'(device_i), message && bisync};
        Aid1, Aid2, Aid3: begin
          chosen[6:0] = slot_q == Aid1 ? aid_i[20:14] : slot_q == Aid2 ? aid_i[13:7] : aid_i[6:0];
          present = message && bisync && chosen != '0;
        end
        IdleSyn1, IdleSyn2: {present, summed} = {message && syn_due, 1'b0};
        Text: chosen = 8'(text_i);
        Etx: chosen = 8'(ascii_pkg::ETX);
        Check1: begin
          {chosen, verbatim, summed} = {unchecked_i ? 8'(ascii_pkg::EOT) : sum[7:0], 2'b10};
          present = message && (!unchecked_i || procedure_i == options_pkg::IBM_2260);
        end
        Check2: {chosen, present, verbatim} = {sum[15:8], message && ebcdic_i, 1'b1};
        Prefix: begin
          chosen  = {1'b0, reply_i == link_pkg::SEND_POLL_REQUEST ? poll_char_i : ascii_pkg::DLE};
          present = reply_i >= link_pkg::SEND_ACK0;
        end
        Last: begin
          present = !message;
          case (reply_i)
            link_pkg::SEND_ACK: chosen = 8'(ascii_pkg::ACK);
            link_pkg::SEND_NAK: chosen = 8'(ascii_pkg::NAK);
            link_pkg::SEND_EOT, link_pkg::SEND_DISCONNECT: chosen = 8'(ascii_pkg::EOT);
            link_pkg::SEND_ACK0: {chosen, verbatim} = {ebcdic_i ? 8'h70 : "0", 1'b1};
            link_pkg::SEND_ACK1: {chosen, verbatim} = {ebcdic_i ? 8'h61 : "1", 1'b1};
            link_pkg::SEND_WACK: {chosen, verbatim} = {ebcdic_i ? 8'h6B : ";", 1'b1};
            default: chosen = 8'(ascii_pkg::ENQ);
          endcase
        end
        Pad: {chosen, present, verbatim} = {8'hFF, synchronous_i, 1'b1};
        default: {present, summed} = {synchronous_i && slot_q <= Syn4, 1'b0};
      endcase
      if (ebcdic_i && (slot_q == Unit || slot_q == Device)) begin
        verbatim = link_pkg::ebcdic_address(chosen[6:0], 1'b0) != '0;
        if (verbatim) chosen = link_pkg::ebcdic_address(chosen[6:0], 1'b0);
      end
    end
  end

  to_ebcdic_rom to_ebcdic (
      .clk_i,
      .read_i(phase_q == TRANSLATE),
      .address_i(chosen_q[6:0]),
      .data_o(translated)
  );

  assign code_o = ebcdic_i && !verbatim_q ? translated : chosen_q;
  assign no_parity_o = ebcdic_i || slot_q == Pad;
  assign valid_o = run_i && phase_q == OFFER;
  assign done_o = slot_q == Done;
  assign more_o = run_i && slot_q > Syn1 && !done_o;
  assign text_wanted_o = run_i && message;
  assign text_taken_o = slot_q == Text && phase_q == TRANSLATE;

  block_check check (
      .clk_i,
      .crc_i(ebcdic_i),
      .clear_i(!run_i),
      .valid_i(valid_o && ready_i && summed_q),
      .code_i(code_o),
      .sum_o(sum)
  );

  always_ff @(posedge clk_i) begin
    if (!run_i) begin
      slot_q <= Syn1;
      phase_q <= CHOOSE;
      since_syn_ms_q <= '0;
    end else begin
      if (tick_1khz_i && !syn_due) since_syn_ms_q <= since_syn_ms_q + 1'b1;
      case (phase_q)
        CHOOSE:
        if (!present || (slot_q == Text && text_end_i)) begin
          if (slot_q == IdleSyn1) slot_q <= Text;
          else if (!done_o) slot_q <= slot_q + 1'b1;
        end else if (slot_q != Text || text_valid_i) begin
          {chosen_q, verbatim_q, summed_q} <= {chosen, verbatim, summed};
          phase_q <= TRANSLATE;
        end
        TRANSLATE: phase_q <= OFFER;
        default:
        if (ready_i) begin
          if (slot_q == IdleSyn2) since_syn_ms_q <= '0;
          slot_q  <= slot_q == Text ? IdleSyn1 : slot_q + 1'b1;
          phase_q <= CHOOSE;
        end
      endcase
    end
  end
endmodule
