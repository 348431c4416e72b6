// Start-stop receiver. Each bit is sampled in its middle; a start bit that is gone by then was
// noise. A character and its flags stay until read_i; one that finds them unread is lost.
module acia_receiver (
    input logic clk_i,
    input logic rst_i,

    // Rate and format
    input logic        tick_i,
    input logic [14:0] half_bit_ticks_i,
    input logic        eight_bits_i,
    input logic        has_parity_i,
    input logic        odd_parity_i,

    input  logic rxd_i,  // already synchronized
    output logic busy_o,

    output logic       full_o,
    output logic [7:0] data_o,
    output logic       parity_error_o,
    output logic       framing_error_o,
    output logic       break_o,    // every bit was a space; one character however long it lasts
    output logic       overrun_o,
    input  logic       read_i
);
  typedef enum logic [2:0] {
    WAIT_MARK,  // after a character or a break, for the line to rest
    IDLE,       // for the edge of a start bit
    START,      // these four last until the middle of their bit
    DATA,
    PARITY,
    STOP
  } state_e;

  state_e state_q;
  logic [7:0] shift_q;
  logic [2:0] count_q;  // data bits after this one
  logic parity_q;       // ends as 0 if the parity is right
  logic any_mark_q, between_characters, middle;

  assign busy_o = state_q != IDLE;
  assign between_characters = state_q == IDLE || state_q == WAIT_MARK;

  bit_timer timer (
      .clk_i,
      .restart_i(between_characters),
      .tick_i,
      .half_bit_ticks_i,
      .middle_o(middle)
  );

  always_ff @(posedge clk_i) begin
    if (state_q == STOP && middle && (read_i || !full_o)) begin
      full_o <= 1'b1;
      data_o <= eight_bits_i ? shift_q : shift_q >> 1;
      parity_error_o <= has_parity_i && parity_q;
      framing_error_o <= !rxd_i;
      break_o <= !rxd_i && !any_mark_q;
      overrun_o <= 1'b0;
    end else if (state_q == STOP && middle) begin
      overrun_o <= 1'b1;
    end else if (read_i) begin
      full_o <= 1'b0;
      overrun_o <= 1'b0;
    end

    if (state_q == WAIT_MARK) begin
      if (rxd_i) state_q <= IDLE;
    end else if (state_q == IDLE) begin
      if (!rxd_i) state_q <= START;
    end else if (middle) begin
      parity_q   <= parity_q ^ rxd_i;
      any_mark_q <= any_mark_q || rxd_i;
      case (state_q)
        START: begin
          state_q <= rxd_i ? IDLE : DATA;
          count_q <= eight_bits_i ? 3'd7 : 3'd6;
          parity_q <= odd_parity_i;
          any_mark_q <= 1'b0;
        end
        DATA: begin
          if (count_q == '0) state_q <= has_parity_i ? PARITY : STOP;
          shift_q <= {rxd_i, shift_q[7:1]};
          count_q <= count_q - 1'b1;
        end
        PARITY:  state_q <= STOP;
        default: state_q <= WAIT_MARK;
      endcase
    end

    if (rst_i) begin
      state_q <= WAIT_MARK;
      full_o <= 1'b0;
      overrun_o <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // A character stays until it is read, and only one that is unread can be overrun.
  `ASSERT(CharacterHeld, !$past(full_o && !read_i && !rst_i) || (full_o && $stable(data_o)))
  `ASSERT(OverrunOnlyWhenFull, !overrun_o || full_o)
`endif
endmodule
