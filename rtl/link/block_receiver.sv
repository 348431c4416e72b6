// Follows every block on the line, whoever it is for, and turns characters into events: control
// characters, the text, and its good, bad or abandoned end.
module block_receiver (
    input logic clk_i,
    input logic rst_i,

    // As in link_pkg::framing_t
    input logic synchronous_i,
    input logic ebcdic_i,
    input logic unchecked_i,  // a block ends at ETX, and is always good
    input logic addressed_i,
    input logic doubled_address_i,
    input logic soh_heads_i,
    input logic soh_opens_i,
    input logic soh_abandons_i,
    input logic enq_abandons_i,
    input logic dle_stx_abandons_i,
    input logic split_texts_i,
    input logic hides_openers_i,

    // As in link_pkg::station_t
    input logic [6:0] address1_i,
    input logic [6:0] address2_i,
    input logic [6:0] device_i,

    input line_pkg::received_t received_i,  // characters come four cycles apart or more

    output link_pkg::event_e event_o,
    output logic [6:0]       char_o,        // in ASCII, whatever the line's code
    output logic             is_address_o,  // with CONTROL: the terminal's own, in its place
    output logic             headed_o       // this block has a heading
);
  localparam logic [6:0] Itb = ascii_pkg::US;

  typedef enum logic [2:0] {
    OUTSIDE,     // between texts, or in a heading
    OPENED,      // after STX; the text starts unless the next character abandons it
    IN_TEXT,     // until a character closes or abandons it
    CHECK_LOW,   // the block check is due, or the first byte of a CRC
    CHECK_HIGH,  // the second byte of a CRC is due
    VERDICT      // one cycle: the sum is complete
  } state_e;
  state_e state_q;

  logic        pending_q;  // received_i has yet to be dealt with
  logic        damaged_q;  // some character of this block was
  logic        after_dle_q;
  logic [6:0]  closer_q;   // ETX, ETB or ITB
  logic [6:0]  translated;
  logic [6:0]  char;
  logic [15:0] sum;

  from_ebcdic_rom from_ebcdic (
      .clk_i,
      .read_i(received_i.valid),
      .address_i(received_i.code),
      .data_o(translated)
  );
  assign char = ebcdic_i ? translated : received_i.code[6:0];

  function automatic logic [6:0] ascii_after_dle(input logic [7:0] code);
    case (code)
      link_pkg::EBCDIC_ACK0: ascii_after_dle = link_pkg::ACK0_CHAR;
      link_pkg::EBCDIC_ACK1: ascii_after_dle = link_pkg::ACK1_CHAR;
      link_pkg::EBCDIC_WACK: ascii_after_dle = link_pkg::WACK_CHAR;
      link_pkg::EBCDIC_RVI:  ascii_after_dle = link_pkg::RVI_CHAR;
      default:               ascii_after_dle = ascii_pkg::SUB;
    endcase
  endfunction

  logic intact;
  logic checking;
  logic fill;  // a SYN or a pad, which is skipped
  logic is_address;
  assign intact = !received_i.damaged;
  assign checking = state_q == CHECK_LOW || state_q == CHECK_HIGH;
  assign fill = pending_q && !checking && synchronous_i
      && (received_i.pad || (intact && char == ascii_pkg::SYN));

  logic outside_char;
  assign outside_char = pending_q && !fill && state_q == OUTSIDE;

  address_follower address_follower (
      .clk_i,
      .rst_i,
      .addressed_i,
      .doubled_address_i,
      .soh_opens_i,
      .address1_i,
      .address2_i,
      .device_i,
      .valid_i(outside_char),
      .intact_i(intact),
      .char_i(char),
      .is_address_o(is_address)
  );

  // What the pending character does
  logic acts;      // it has its meaning as a control character, if it is one
  logic opens;
  logic abandons;
  logic closes;
  logic late_eot;  // where the check is due: an EOT after a pause, which is not the right check
  logic clear_sum;
  logic add_to_sum;

  always_comb begin
    acts       = 1'b0;
    opens      = 1'b0;
    abandons   = 1'b0;
    closes     = 1'b0;
    late_eot   = 1'b0;
    clear_sum  = 1'b0;
    add_to_sum = 1'b0;
    if (pending_q) begin
      acts = intact && !is_address;
      if (acts) begin
        case (char)
          ascii_pkg::SOH: begin
            opens    = soh_opens_i;
            abandons = soh_abandons_i;
          end
          ascii_pkg::STX: begin
            abandons = dle_stx_abandons_i && after_dle_q;
            opens    = !abandons;
          end
          ascii_pkg::EOT: abandons = 1'b1;
          ascii_pkg::ENQ: abandons = enq_abandons_i;
          ascii_pkg::ETX: closes = 1'b1;
          ascii_pkg::ETB, Itb: closes = split_texts_i;
          default: ;
        endcase
      end
      late_eot = intact && received_i.after_pause && char == ascii_pkg::EOT
          && sum != 16'(ascii_pkg::EOT);
      clear_sum = state_q == OUTSIDE && acts && (char == ascii_pkg::SOH || (opens && !headed_o));
      add_to_sum = !fill && state_q != OPENED;
    end
  end

  logic restart_sum;
  assign restart_sum = clear_sum || state_q == VERDICT;

  block_check check (
      .clk_i,
      .crc_i(ebcdic_i),
      .clear_i(restart_sum),
      .valid_i(add_to_sum),
      .code_i(received_i.code),
      .sum_o(sum)
  );

  always_ff @(posedge clk_i) begin
    event_o <= link_pkg::NOTHING;
    if (rst_i) begin
      state_q     <= OUTSIDE;
      pending_q   <= 1'b0;
      headed_o    <= 1'b0;
      after_dle_q <= 1'b0;
    end else if (received_i.valid) begin
      pending_q <= 1'b1;
    end else if (state_q == VERDICT) begin
      char_o <= closer_q;
      if (closer_q == Itb) begin
        damaged_q <= damaged_q || sum != '0;
        state_q   <= IN_TEXT;
      end else begin
        event_o  <= (damaged_q || sum != '0) && !unchecked_i ? link_pkg::BAD : link_pkg::GOOD;
        headed_o <= 1'b0;
        state_q  <= OUTSIDE;
      end
    end else if (fill) begin
      pending_q <= 1'b0;
    end else if (pending_q) begin
      pending_q <= 1'b0;
      char_o <= char;
      is_address_o <= is_address;
      after_dle_q <= acts && !checking && (char == ascii_pkg::DLE
          || (char == ascii_pkg::NUL && state_q == OUTSIDE && after_dle_q));
      damaged_q <= !intact || (damaged_q && !clear_sum);

      if (state_q == OUTSIDE) begin
        event_o <= intact ? link_pkg::CONTROL : link_pkg::NOISE;
        if (abandons && char == ascii_pkg::STX) event_o <= link_pkg::ABANDON;
        if (ebcdic_i && after_dle_q && char >= ascii_pkg::SUB) begin
          char_o <= ascii_after_dle(received_i.code);
        end
        if (opens) state_q <= OPENED;
        else if (acts && char == ascii_pkg::SOH) headed_o <= soh_heads_i;
        else if (acts && (char == ascii_pkg::EOT || char == ascii_pkg::ENQ)) headed_o <= 1'b0;
      end else if (checking ? late_eot : abandons) begin
        event_o <= link_pkg::ABANDON;
        pending_q <= char == ascii_pkg::EOT || char == ascii_pkg::SOH;  // again, as CONTROL
        headed_o <= 1'b0;
        state_q <= OUTSIDE;
      end else if (checking) begin
        state_q <= state_q == CHECK_LOW && ebcdic_i ? CHECK_HIGH : VERDICT;
      end else if (state_q == OPENED) begin
        event_o <= link_pkg::TEXT_START;
        pending_q <= 1'b1;  // again, as text
        after_dle_q <= 1'b0;
        state_q <= IN_TEXT;
      end else if (closes) begin
        if (char != Itb) event_o <= link_pkg::TEXT;
        char_o   <= ascii_pkg::ETX;
        closer_q <= char;
        state_q  <= unchecked_i ? VERDICT : CHECK_LOW;
      end else if (!(hides_openers_i && opens)) begin
        event_o <= intact ? link_pkg::TEXT : link_pkg::TEXT_DAMAGED;
      end
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // A character has been dealt with before the next one comes.
  `ASSERT(CharactersComeApart, !received_i.valid || (!pending_q && state_q != VERDICT))
  // Text is reported only from within a block.
  `ASSERT(TextOnlyInBlock,
          (event_o != link_pkg::TEXT && event_o != link_pkg::TEXT_DAMAGED) || state_q != OUTSIDE)
  // A heading is forgotten at the end of its block.
  `ASSERT(HeadingEndsWithBlock, !link_pkg::is_verdict(event_o) || !headed_o)
`endif
endmodule
