// The keyboard's own electronics: key switches in, code and strobe out, with shift, shift lock and
// two-key rollover. A switch is named by its unshifted code, and must not close twice in a row.
module key_encoder (
    input logic clk_i,
    input logic rst_i,

    input logic       move_i,  // one pulse, at least eight cycles after the last
    input logic       down_i,  // the switch closes; otherwise it opens
    input logic [7:0] switch_i,

    output logic [7:0] code_o,
    output logic       strobe_o  // rises after the code, and lasts while the key is down alone
);
  function automatic logic [7:0] shifted(input logic [7:0] key);
    case (key)
      "1", "3", "4", "5": shifted = key - 8'h10;
      ",", ".", "/": shifted = key + 8'h10;
      "2": shifted = "@";
      "6": shifted = "^";
      "7": shifted = "&";
      "8": shifted = "*";
      "9": shifted = "(";
      "0": shifted = ")";
      "-": shifted = "_";
      "=": shifted = "+";
      ";": shifted = ":";
      "'": shifted = "\"";
      "`": shifted = "~";
      "[", "\\", "]": shifted = key | 8'h20;
      key_pkg::CTRL, key_pkg::HOME, key_pkg::TAB, key_pkg::EOL, key_pkg::INS_LINE:
      shifted = key | 8'h01;
      default: shifted = key >= "a" && key <= "z" ? key & 8'hDF : key;
    endcase
  endfunction

  (* rom_style = "block" *) logic [7:0] codes[512];  // the upper half is shifted
  initial begin
    for (int i = 0; i < 256; i++) begin
      codes[i] = key_pkg::is_keypad(8'(i)) ? 8'(i - 128) : 8'(i);
      codes[i+256] = key_pkg::is_keypad(8'(i)) ? 8'(i - 128) : shifted(8'(i));
    end
  end

  // The first key is the one whose code is given. The second waits for it to be let go.
  typedef struct packed {
    logic [7:0] first, second;
    logic first_down, second_down, first_shifted, second_shifted;
    logic shift, shift_lock;
    logic [2:0] settling;  // a one moves through it while the code settles
  } keys_t;

  keys_t keys_q;

  always_ff @(posedge clk_i) begin
    if (keys_q.settling[0]) code_o <= codes[{keys_q.first_shifted, keys_q.first}];
    if (rst_i) begin
      keys_q.shift <= 1'b0;
      keys_q.shift_lock <= 1'b0;
      keys_q.first_down <= 1'b0;
      keys_q.second_down <= 1'b0;
      strobe_o <= 1'b0;
      keys_q.settling <= '0;
    end else if (move_i) begin
      if (switch_i == key_pkg::SHIFT) begin
        keys_q.shift <= down_i;
      end else if (switch_i == key_pkg::SHIFT_LOCK) begin
        keys_q.shift_lock <= keys_q.shift_lock ^ down_i;
      end else if (keys_q.first_down && switch_i == keys_q.first) begin
        if (!down_i) begin
          keys_q.first <= keys_q.second;
          keys_q.first_shifted <= keys_q.second_shifted;
          keys_q.first_down <= keys_q.second_down;
          keys_q.second_down <= 1'b0;
          strobe_o <= 1'b0;
          keys_q.settling <= 3'(keys_q.second_down);
        end
      end else if (!down_i) begin
        if (switch_i == keys_q.second) keys_q.second_down <= 1'b0;
      end else if (!keys_q.first_down) begin
        keys_q.first <= switch_i;
        keys_q.first_shifted <= keys_q.shift || keys_q.shift_lock;
        keys_q.first_down <= 1'b1;
        keys_q.settling <= 3'b001;
      end else if (!keys_q.second_down) begin
        keys_q.second <= switch_i;
        keys_q.second_shifted <= keys_q.shift || keys_q.shift_lock;
        keys_q.second_down <= 1'b1;
        strobe_o <= 1'b0;
      end
    end else if (keys_q.settling != '0) begin
      strobe_o   <= keys_q.settling[2];
      keys_q.settling <= keys_q.settling << 1;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // A switch does not move while a code settles, and the code is steady under its strobe.
  `ASSERT(MovesAreApart, !move_i || keys_q.settling == '0)
  `ASSERT(CodeSteadyUnderStrobe, !strobe_o || $stable(code_o))
`endif
endmodule
