// Sends one reply. Every reply of every procedure is a selection from one list of slots, so the
// sender steps through the list, a cycle for each slot that the reply does not have.
module block_sender (
    input logic clk_i,
    input logic tick_1khz_i,

    // As in link_pkg::framing_t
    input logic synchronous_i,
    input logic ebcdic_i,
    input logic unchecked_i,
    input logic sends_address_i,
    input logic sends_poll_char_i,
    input logic sends_number_i,
    input logic sends_unit_i,
    input logic sends_device_i,
    input logic eot_for_check_i,
    input logic idle_syns_i,

    input link_pkg::station_t station_i,
    input logic               second_number_i,  // the transmission number is 1 or A

    // Line access
    input  logic             run_i,  // low resets the sender
    input  link_pkg::reply_e reply_i,
    output logic             done_o,

    // Outgoing text
    output link_pkg::demand_t demand_o,
    input  link_pkg::text_t   text_i,

    // As in line_pkg::offer_t and grant_t
    output logic       valid_o,
    output logic [7:0] code_o,
    output logic       no_parity_o,
    output logic       more_o,
    input  logic       ready_i
);
  // The slots, in order of transmission. They are numbers because the sender counts through them.
  localparam logic [4:0] Syn1     = 5'd0;
  localparam logic [4:0] Syn4     = 5'd3;
  localparam logic [4:0] Soh      = 5'd4;
  localparam logic [4:0] Heading1 = 5'd5;   // AD1, of a message or a poll request
  localparam logic [4:0] Heading2 = 5'd6;   // AD2, or the poll character
  localparam logic [4:0] Heading3 = 5'd7;   // the number, or AD2 after the poll character
  localparam logic [4:0] Stx      = 5'd8;
  localparam logic [4:0] Unit     = 5'd9;
  localparam logic [4:0] Device   = 5'd10;
  localparam logic [4:0] Aid1     = 5'd11;
  localparam logic [4:0] Aid2     = 5'd12;
  localparam logic [4:0] Aid3     = 5'd13;
  localparam logic [4:0] IdleSyn1 = 5'd14;  // each character of the text leads back to here
  localparam logic [4:0] IdleSyn2 = 5'd15;
  localparam logic [4:0] Text     = 5'd16;
  localparam logic [4:0] Etx      = 5'd17;
  localparam logic [4:0] Check1   = 5'd18;
  localparam logic [4:0] Check2   = 5'd19;
  localparam logic [4:0] Prefix   = 5'd20;  // DLE, or a poll request's poll character
  localparam logic [4:0] Last     = 5'd21;  // of any reply but a message
  localparam logic [4:0] Pad      = 5'd22;
  localparam logic [4:0] Done     = 5'd23;

  localparam logic [7:0] PadCode = 8'hFF;
  localparam logic [9:0] SynIntervalMs = 10'd1000;

  typedef enum logic [1:0] {
    CHOOSE,     // skip the slot, or take its character once there is one
    TRANSLATE,  // one cycle: the ROM looks up its EBCDIC
    OFFER       // until the line port is ready
  } phase_e;
  phase_e phase_q;

  logic [4:0]  slot_q;
  logic [9:0]  since_syn_ms_q;
  logic [7:0]  translated;
  logic [15:0] sum;

  // No always block reads a struct: the simulator would then pack it in every cycle.
  logic [6:0]  address1, address2, unit, device, poll_char, number, text_code;
  logic [20:0] aid;
  logic        text_valid, text_last;
  assign address1   = station_i.address1;
  assign address2   = station_i.address2;
  assign unit       = station_i.unit;
  assign device     = station_i.device;
  assign aid        = station_i.aid;
  assign poll_char  = station_i.poll_char;
  assign number     = (station_i.letter_numbers ? 7'("@") : 7'("0")) | 7'(second_number_i);
  assign text_valid = text_i.valid;
  assign text_last  = text_i.last;
  assign text_code  = text_i.code;

  logic message, poll_request, headed, syn_due;
  assign message      = reply_i == link_pkg::MESSAGE;
  assign poll_request = reply_i == link_pkg::SEND_POLL_REQUEST;
  assign headed       = sends_address_i || sends_number_i;
  assign syn_due      = idle_syns_i && since_syn_ms_q == SynIntervalMs;

  // The slot's character
  logic       present;               // the reply has this slot
  logic [7:0] chosen, chosen_q;
  logic       verbatim, verbatim_q;  // it is in the line's code already
  logic       summed, summed_q;      // it counts in the block check

  always_comb begin
    present  = message;
    chosen   = 8'(ascii_pkg::SYN);
    verbatim = 1'b0;
    summed   = 1'b1;
    if (run_i) begin
      case (slot_q)
        Soh: begin
          present = message && headed;
          chosen  = 8'(ascii_pkg::SOH);
          summed  = 1'b0;
        end
        Heading1: begin
          present = (message && sends_address_i) || poll_request;
          chosen  = 8'(address1);
        end
        Heading2: begin
          present = (message && sends_address_i) || poll_request;
          chosen  = message && sends_poll_char_i ? 8'(poll_char) : 8'(address2);
        end
        Heading3: begin
          present = message && (sends_poll_char_i || sends_number_i);
          chosen  = sends_poll_char_i ? 8'(address2) : 8'(number);
        end
        Stx: begin
          chosen = 8'(ascii_pkg::STX);
          summed = headed;
        end
        Unit: begin
          present = message && sends_unit_i;
          chosen  = 8'(unit);
        end
        Device: begin
          present = message && sends_device_i;
          chosen  = 8'(device);
        end
        Aid1, Aid2, Aid3: begin
          chosen[6:0] = slot_q == Aid1 ? aid[20:14] : slot_q == Aid2 ? aid[13:7] : aid[6:0];
          present = message && sends_device_i && chosen != 8'(ascii_pkg::NUL);
        end
        IdleSyn1, IdleSyn2: begin
          present = message && syn_due;
          summed  = 1'b0;
        end
        Text: chosen = 8'(text_code);
        Etx:  chosen = 8'(ascii_pkg::ETX);
        Check1: begin
          present  = message && (!unchecked_i || eot_for_check_i);
          chosen   = unchecked_i ? 8'(ascii_pkg::EOT) : sum[7:0];
          verbatim = 1'b1;
          summed   = 1'b0;
        end
        Check2: begin
          present  = message && ebcdic_i;
          chosen   = sum[15:8];
          verbatim = 1'b1;
        end
        Prefix: begin
          present = link_pkg::has_prefix(reply_i);
          chosen  = poll_request ? 8'(poll_char) : 8'(ascii_pkg::DLE);
        end
        Last: begin
          present = !message;
          case (reply_i)
            link_pkg::SEND_ACK: chosen = 8'(ascii_pkg::ACK);
            link_pkg::SEND_NAK: chosen = 8'(ascii_pkg::NAK);
            link_pkg::SEND_EOT, link_pkg::SEND_DISCONNECT: chosen = 8'(ascii_pkg::EOT);
            link_pkg::SEND_ACK0: begin
              chosen   = ebcdic_i ? link_pkg::EBCDIC_ACK0 : 8'(link_pkg::ACK0_CHAR);
              verbatim = 1'b1;
            end
            link_pkg::SEND_ACK1: begin
              chosen   = ebcdic_i ? link_pkg::EBCDIC_ACK1 : 8'(link_pkg::ACK1_CHAR);
              verbatim = 1'b1;
            end
            link_pkg::SEND_WACK: begin
              chosen   = ebcdic_i ? link_pkg::EBCDIC_WACK : 8'(link_pkg::WACK_CHAR);
              verbatim = 1'b1;
            end
            default: chosen = 8'(ascii_pkg::ENQ);
          endcase
        end
        Pad: begin
          present  = synchronous_i;
          chosen   = PadCode;
          verbatim = 1'b1;
        end
        default: begin  // the leading SYNs, and Done
          present = synchronous_i && slot_q <= Syn4;
          summed  = 1'b0;
        end
      endcase
      if (ebcdic_i && (slot_q == Unit || slot_q == Device)) begin
        verbatim = link_pkg::ebcdic_address(chosen[6:0], 1'b0) != '0;
        if (verbatim) chosen = link_pkg::ebcdic_address(chosen[6:0], 1'b0);
      end
    end
  end

  logic translating;
  assign translating = phase_q == TRANSLATE;

  to_ebcdic_rom to_ebcdic (
      .clk_i,
      .read_i(translating),
      .address_i(chosen_q[6:0]),
      .data_o(translated)
  );

  assign code_o = ebcdic_i && !verbatim_q ? translated : chosen_q;
  assign no_parity_o = ebcdic_i || slot_q == Pad;
  assign valid_o = run_i && phase_q == OFFER;
  assign done_o = slot_q == Done;
  assign more_o = run_i && slot_q > Syn1 && !done_o;
  assign demand_o.wanted = run_i && message;
  assign demand_o.taken = slot_q == Text && translating;

  logic add_to_sum;
  assign add_to_sum = valid_o && ready_i && summed_q;

  block_check check (
      .clk_i,
      .crc_i(ebcdic_i),
      .clear_i(!run_i),
      .valid_i(add_to_sum),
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
        if (!present || (slot_q == Text && text_last)) begin
          if (slot_q == IdleSyn1) slot_q <= Text;
          else if (!done_o) slot_q <= slot_q + 1'b1;
        end else if (slot_q != Text || text_valid) begin
          chosen_q   <= chosen;
          verbatim_q <= verbatim;
          summed_q   <= summed;
          phase_q    <= TRANSLATE;
        end
        TRANSLATE: phase_q <= OFFER;
        default:  // OFFER
        if (ready_i) begin
          if (slot_q == IdleSyn2) since_syn_ms_q <= '0;
          slot_q  <= slot_q == Text ? IdleSyn1 : slot_q + 1'b1;
          phase_q <= CHOOSE;
        end
      endcase
    end
  end
endmodule
