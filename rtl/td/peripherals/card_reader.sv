// Reads ABA track 2, keeps a good card's characters with any secret digits after them, and gives
// them as the text of the terminal's message.
module card_reader (
    input logic clk_i,
    input logic rst_i,  // also while no reader is fitted

    input logic translate_i,
    input logic secure_i,

    input  logic       locked_i,
    input  logic       struck_i,
    input  logic [7:0] key_i,
    output logic       awaiting_digits_o,
    output logic       transmit_o,
    output logic       failed_o,

    input  logic       wanted_i,
    output logic       valid_o,
    output logic [6:0] char_o,
    output logic       end_o,
    input  logic       taken_i,

    // Pins
    input logic present_i,
    input logic clock_i,
    input logic data_i
);
  localparam logic [3:0] StartSentinel = 4'hB, EndSentinel = 4'hF;
  localparam logic [5:0] LongestBeforeCheck = 6'd39;

  typedef enum logic [2:0] {NO_CARD, IGNORED, ZEROS, CHARACTERS, CHECK, GOOD, BAD, DIGITS} state_e;

  state_e state_q;
  (* no_rw_check *) logic [3:0] characters[64];
  logic [5:0] length_q, index_q;
  logic [4:0] digits_q;
  logic [3:0] value_q, sum_q, read_q;
  logic [2:0] bits_q;
  logic present, clock, data, clock_q, bit_due, character_due, digit_due;

  synchronizer #(.WIDTH(3)) pin_synchronizer (
      .clk_i,
      .sample_i(1'b1),
      .async_i({present_i, clock_i, data_i}),
      .sync_o({present, clock, data})
  );

  assign bit_due = clock && !clock_q;
  assign character_due = bit_due && bits_q[2];
  assign awaiting_digits_o = state_q == DIGITS;
  assign digit_due = awaiting_digits_o && struck_i && key_i >= "0" && key_i <= "9" && !digits_q[4];
  assign end_o = index_q == length_q;
  assign char_o = {1'b0, !(translate_i && read_q >= 4'hA && read_q != EndSentinel), 1'b1, read_q};

  always_ff @(posedge clk_i) begin
    if (digit_due || (character_due && state_q == CHARACTERS)) begin
      characters[length_q] <= digit_due ? key_i[3:0] : value_q;
    end
    if (wanted_i) read_q <= characters[index_q];
    valid_o <= wanted_i && !taken_i;
    index_q <= wanted_i ? index_q + 6'(taken_i) : '0;
  end

  always_ff @(posedge clk_i) begin
    {transmit_o, failed_o} <= '0;
    if (rst_i) begin
      state_q <= NO_CARD;
    end else if (state_q == NO_CARD) begin
      if (present && locked_i) state_q <= IGNORED;
      else if (present) {length_q, digits_q, sum_q, bits_q, state_q} <= {18'd0, ZEROS};
    end else if (state_q == DIGITS) begin
      if (digit_due) {length_q, digits_q} <= {length_q + 1'b1, digits_q + 1'b1};
      if (struck_i && (key_i == key_pkg::XMT || key_i == key_pkg::LOCAL)) begin
        {transmit_o, state_q} <= {key_i == key_pkg::XMT, IGNORED};
      end
    end else if (!present) begin
      transmit_o <= state_q == GOOD && !secure_i;
      failed_o <= state_q != GOOD && state_q != IGNORED;
      state_q <= state_q == GOOD && secure_i ? DIGITS : NO_CARD;
    end else if (locked_i) begin
      state_q <= IGNORED;
    end else if (character_due && (state_q == CHARACTERS || state_q == CHECK)) begin
      if (!(^{value_q, data})) state_q <= BAD;
      else if (state_q == CHECK) state_q <= value_q == sum_q ? GOOD : BAD;
      else if (length_q == '0 && value_q != StartSentinel) state_q <= BAD;
      else if (value_q == EndSentinel) state_q <= CHECK;
      else if (length_q == LongestBeforeCheck - 1'b1) state_q <= BAD;
      if (state_q == CHARACTERS) length_q <= length_q + 1'b1;
      {sum_q, bits_q} <= {sum_q ^ value_q, 3'd0};
    end else if (bit_due && (data || state_q != ZEROS)) begin
      if (state_q == ZEROS) state_q <= CHARACTERS;
      {value_q, bits_q} <= {data, value_q[3:1], bits_q + 1'b1};
    end
    clock_q <= clock;
  end
endmodule
