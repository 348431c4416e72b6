// A PS/2 keyboard on the terminal's keyboard port. Only the key pressed last counts as down, so
// overlapping strokes all arrive, and the terminal does the repeating. When a release may have been
// missed (an error, a keyboard plugged in or pulled out), the key is let go.
module ps2_keyboard #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input logic clk_i,
    input logic rst_i,

    input logic ps2_clk_i,
    input logic ps2_data_i,

    // A terminal with keys of its own answers the usual switch with another, in the same cycle.
    // Any other joins usual_switch_o to switch_i.
    output logic [7:0] usual_switch_o,
    output logic       shift_o,
    input  logic [7:0] switch_i,

    // The keyboard port
    output logic [7:0] code_o,
    output logic       strobe_o
);
  localparam logic [7:0] Extended = 8'hE0, Pause = 8'hE1, Release = 8'hF0;
  localparam logic [7:0] SelfTestPassed = 8'hAA, Overrun = 8'h00;
  localparam logic [7:0] LeftShift = 8'h12, RightShift = 8'h59;

  logic [7:0] received;
  logic valid, error, silent;

  ps2_receiver #(.CLOCK_HZ(CLOCK_HZ)) receiver (
      .clk_i,
      .rst_i,
      .ps2_clk_i,
      .ps2_data_i,
      .valid_o(valid),
      .byte_o(received),
      .error_o(error),
      .silent_o(silent)
  );

  // What the keyboard has reported
  logic [8:0] last_key_q;       // as ps2_key_map takes it
  logic held_q;                 // that key is still down
  logic left_shift_q, right_shift_q;
  logic extended_q, release_q;  // the prefixes of the code to come
  logic new_key, is_shift, is_prefix, is_last_key, forget;

  // Pause is E1 and the codes of Ctrl and Num Lock, neither of which has a place.
  assign is_prefix = received == Extended || received == Pause || received == Release;
  assign is_shift = received == LeftShift || received == RightShift;
  assign is_last_key = held_q && last_key_q == {extended_q, received};
  assign forget = error || (valid && (received == SelfTestPassed || received == Overrun));
  assign new_key = valid && !is_prefix && !is_shift && !release_q && !is_last_key;

  always_ff @(posedge clk_i) begin
    if (rst_i || forget) begin
      held_q <= 1'b0;
      left_shift_q <= 1'b0;
      right_shift_q <= 1'b0;
      extended_q <= 1'b0;
      release_q <= 1'b0;
    end else if (valid) begin
      extended_q <= received == Extended || (extended_q && is_prefix);
      release_q  <= received == Release;
      // A Shift after E0 is one that the keyboard makes up around the cursor keys.
      if (received == LeftShift && !extended_q) left_shift_q <= !release_q;
      if (received == RightShift && !extended_q) right_shift_q <= !release_q;
      if (new_key) begin
        held_q <= 1'b1;
        last_key_q <= {extended_q, received};
      end
      if (release_q && is_last_key) held_q <= 1'b0;
    end else if (silent) begin
      held_q <= 1'b0;
    end
  end

  // The switch that the last key stands for. Shift and Tab is the reverse tab.
  logic [7:0] key_switch;

  ps2_key_map key_map (.clk_i, .scan_code_i(last_key_q), .switch_o(usual_switch_o));

  assign shift_o = left_shift_q || right_shift_q;
  assign key_switch = shift_o && switch_i == key_pkg::TAB ? key_pkg::RTAB : switch_i;

  // What the encoder has been told. It catches up by one move every eight cycles: first the old
  // key's switch opens, then Shift moves, and then the new key's switch closes.
  logic [7:0] closed_switch_q, moved_switch;
  logic [2:0] pace_q;
  logic closed_q, shift_q;
  logic press_due_q;  // the last key is yet to be passed on
  logic may_move, opens, shifts, closes, move, down;

  assign may_move = pace_q == '0;
  assign opens = closed_q && (press_due_q || !held_q);
  assign shifts = !opens && shift_o != shift_q;
  assign closes = !opens && !shifts && press_due_q && held_q && key_switch != '0;

  assign move = may_move && (opens || shifts || closes);
  assign down = shifts ? shift_o : closes;
  assign moved_switch = opens ? closed_switch_q : shifts ? key_pkg::SHIFT : key_switch;

  always_ff @(posedge clk_i) begin
    pace_q <= pace_q + 1'b1;
    if (may_move) begin
      if (opens) closed_q <= 1'b0;
      else if (shifts) shift_q <= shift_o;
      else press_due_q <= 1'b0;
      if (closes) begin
        closed_q <= 1'b1;
        closed_switch_q <= key_switch;
      end
    end
    if (new_key) begin
      press_due_q <= 1'b1;
      pace_q <= 3'd1;  // which gives the key map its cycle
    end
    if (rst_i) begin
      pace_q <= '0;
      closed_q <= 1'b0;
      shift_q <= 1'b0;
      press_due_q <= 1'b0;
    end
  end

  key_encoder encoder (
      .clk_i,
      .rst_i,
      .move_i(move),
      .down_i(down),
      .switch_i(moved_switch),
      .code_o,
      .strobe_o
  );
endmodule
