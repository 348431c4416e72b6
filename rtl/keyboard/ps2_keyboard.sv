// A PS/2 keyboard on the terminal's keyboard port. Only the key pressed last counts as down, so
// overlapping strokes all arrive, and the terminal does the repeating. When a release may have been
// missed (an error, a keyboard plugged in or pulled out), the key is let go.
module ps2_keyboard #(
    parameter int CLOCK_HZ = 3_146_875,
    parameter logic [127:0] FAMILY = 128'("td820")  // whose keys the function keys stand for
) (
    input logic clk_i,
    input logic rst_i,

    input logic ps2_clk_i,
    input logic ps2_data_i,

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
  logic [8:0] last_key_q;
  logic [1:0] shifts_q;
  logic extended_q, release_q, held_q, new_key, is_shift, is_prefix, is_last_key, forget;

  // Pause is E1 and the codes of Ctrl and Num Lock, neither of which has a place.
  assign is_prefix = received == Extended || received == Pause || received == Release;
  assign is_shift = received == LeftShift || received == RightShift;
  assign is_last_key = held_q && last_key_q == {extended_q, received};
  assign forget = error || (valid && (received == SelfTestPassed || received == Overrun));
  assign new_key = valid && !is_prefix && !is_shift && !release_q && !is_last_key;

  always_ff @(posedge clk_i) begin
    if (rst_i || forget) begin
      {shifts_q, extended_q, release_q, held_q} <= '0;
    end else if (valid) begin
      extended_q <= received == Extended || (extended_q && is_prefix);
      release_q  <= received == Release;
      // A Shift after E0 is one that the keyboard makes up around the cursor keys.
      if (received == LeftShift && !extended_q) shifts_q[0] <= !release_q;
      if (received == RightShift && !extended_q) shifts_q[1] <= !release_q;
      if (new_key) {held_q, last_key_q} <= {1'b1, extended_q, received};
      if (release_q && is_last_key) held_q <= 1'b0;
    end else if (silent) begin
      held_q <= 1'b0;
    end
  end

  // What the encoder has been told. It catches up by one move every eight cycles.
  logic [7:0] mapped, closed_switch_q;
  logic [2:0] pace_q;
  logic shift, shift_q, closed_q, press_due_q, turn, opens, shifts, closes;

  ps2_key_map #(.FAMILY(FAMILY)) key_map (
      .clk_i,
      .scan_code_i(last_key_q),
      .shift_i(shift),
      .switch_o(mapped)
  );

  assign shift = shifts_q != '0;
  assign turn = pace_q == '0;
  assign opens = closed_q && (press_due_q || !held_q);
  assign shifts = !opens && shift != shift_q;
  assign closes = !opens && !shifts && press_due_q && held_q && mapped != '0;

  always_ff @(posedge clk_i) begin
    pace_q <= pace_q + 1'b1;
    if (turn) begin
      if (opens) closed_q <= 1'b0;
      else if (shifts) shift_q <= shift;
      else press_due_q <= 1'b0;
      if (closes) {closed_q, closed_switch_q} <= {1'b1, mapped};
    end
    if (new_key) {press_due_q, pace_q} <= {1'b1, 3'd1};  // which gives the key map its cycle
    if (rst_i) {pace_q, shift_q, closed_q, press_due_q} <= '0;
  end

  key_encoder encoder (
      .clk_i,
      .rst_i,
      .move_i(turn && (opens || shifts || closes)),
      .down_i(shifts ? shift : closes),
      .switch_i(opens ? closed_switch_q : shifts ? key_pkg::SHIFT : mapped),
      .code_o,
      .strobe_o
  );
endmodule
