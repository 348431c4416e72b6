// Follows every block on the line, whoever it is for, and turns characters into events: control
// characters, the text, and its good, bad or abandoned end. Characters come four cycles apart or more.
module block_receiver (
    input logic clk_i,
    input logic rst_i,

    input logic [1:0] procedure_i,  // options_pkg::procedure_e
    input logic       synchronous_i,
    input logic       ebcdic_i,
    input logic       unchecked_i,  // a block ends at ETX, and is always good
    input logic [6:0] address1_i,   // these three as in address_follower
    input logic [6:0] address2_i,
    input logic [6:0] device_i,

    input link_pkg::received_t received_i,

    output link_pkg::event_e event_o,
    output logic [6:0]       char_o,
    output logic             is_address_o,  // with CONTROL: the terminal's own, in its place
    output logic             headed_o       // this block has a heading
);
  typedef enum logic [2:0] {OUTSIDE, OPENED, IN_TEXT, CHECK_LOW, CHECK_HIGH, VERDICT} state_e;
  state_e state_q;
  logic pending_q;  // received_i has yet to be dealt with
  logic damaged_q, after_dle_q;
  logic [6:0] closer_q, translated, char;
  logic [15:0] sum;

  logic bisync, has_headings;
  assign bisync = procedure_i == options_pkg::IBM_3270;
  assign has_headings = !bisync && procedure_i != options_pkg::IBM_2260;

  from_ebcdic_rom from_ebcdic (
      .clk_i,
      .read_i(received_i.valid),
      .address_i(received_i.code),
      .data_o(translated)
  );
  assign char = ebcdic_i ? translated : received_i.code[6:0];

  // The EBCDIC acknowledgements are not translations of the ASCII ones.
  function automatic logic [6:0] ascii_after_dle(input logic [7:0] code);
    case (code)
      8'h70:   ascii_after_dle = ascii_pkg::code("0");
      8'h61:   ascii_after_dle = ascii_pkg::code("1");
      8'h6B:   ascii_after_dle = ascii_pkg::code(";");
      8'h7C:   ascii_after_dle = ascii_pkg::code("<");
      default: ascii_after_dle = ascii_pkg::SUB;
    endcase
  endfunction

  logic intact, checking, fill, is_address;
  assign intact = !received_i.damaged;
  assign checking = state_q == CHECK_LOW || state_q == CHECK_HIGH;
  assign fill = pending_q && !checking && synchronous_i
      && (received_i.pad || (intact && char == ascii_pkg::SYN));

  address_follower address_follower (
      .clk_i,
      .rst_i,
      .procedure_i,
      .address1_i,
      .address2_i,
      .device_i,
      .valid_i(pending_q && !fill && state_q == OUTSIDE),
      .intact_i(intact),
      .char_i(char),
      .is_address_o(is_address)
  );

  logic acts;  // the character has its meaning as a control character, if it is one
  logic opens, abandons, closes, late_eot, clear_sum, add_to_sum;
  always_comb begin
    {acts, opens, abandons, closes, late_eot, clear_sum, add_to_sum} = '0;
    if (pending_q) begin
      acts = intact && !is_address;
      if (acts) begin
        case (char)
          ascii_pkg::SOH: {opens, abandons} = {bisync, procedure_i == options_pkg::IBM_2260};
          ascii_pkg::STX: {opens, abandons} = bisync && after_dle_q ? 2'b01 : 2'b10;
          ascii_pkg::EOT: abandons = 1'b1;
          ascii_pkg::ENQ: abandons = bisync || procedure_i == options_pkg::POINT_TO_POINT;
          ascii_pkg::ETX: closes = 1'b1;
          ascii_pkg::ETB, ascii_pkg::US: closes = bisync;
          default: ;
        endcase
      end
      late_eot = intact && received_i.after_pause && char == ascii_pkg::EOT
          && sum != 16'(ascii_pkg::EOT);
      clear_sum = state_q == OUTSIDE && acts && (char == ascii_pkg::SOH || (opens && !headed_o));
      add_to_sum = !fill && state_q != OPENED;
    end
  end

  block_check check (
      .clk_i,
      .crc_i(ebcdic_i),
      .clear_i(clear_sum || state_q == VERDICT),
      .valid_i(add_to_sum),
      .code_i(received_i.code),
      .sum_o(sum)
  );

  always_ff @(posedge clk_i) begin
    event_o <= link_pkg::NOTHING;
    if (rst_i) begin
      state_q <= OUTSIDE;
      {pending_q, headed_o, after_dle_q} <= '0;
    end else if (received_i.valid) begin
      pending_q <= 1'b1;
    end else if (state_q == VERDICT) begin
      char_o <= closer_q;
      if (closer_q == ascii_pkg::US) begin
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
        else if (acts && char == ascii_pkg::SOH) headed_o <= has_headings;
        else if (acts && (char == ascii_pkg::EOT || char == ascii_pkg::ENQ)) headed_o <= 1'b0;
      end else if (checking ? late_eot : abandons) begin
        event_o <= link_pkg::ABANDON;
        pending_q <= char == ascii_pkg::EOT || char == ascii_pkg::SOH;
        headed_o <= 1'b0;
        state_q <= OUTSIDE;
      end else if (checking) begin
        state_q <= state_q == CHECK_LOW && ebcdic_i ? CHECK_HIGH : VERDICT;
      end else if (state_q == OPENED) begin
        event_o <= link_pkg::TEXT_START;
        pending_q <= 1'b1;
        after_dle_q <= 1'b0;
        state_q <= IN_TEXT;
      end else if (closes) begin
        if (char != ascii_pkg::US) event_o <= link_pkg::TEXT;
        char_o   <= ascii_pkg::ETX;
        closer_q <= char;
        state_q  <= unchecked_i ? VERDICT : CHECK_LOW;
      end else if (!(bisync && opens)) begin
        event_o <= intact ? link_pkg::TEXT : link_pkg::TEXT_DAMAGED;
      end
    end
  end
endmodule
