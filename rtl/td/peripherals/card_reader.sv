// Reads ABA track 2, keeps a good card's characters with any secret digits after them, and gives
// them as the text of the terminal's message.
module card_reader (
    input logic clk_i,
    input logic rst_i,  // also while no reader is fitted

    // Options
    input logic translate_i,  // the values A to E hex are sent as 1A to 1E, and not as 3A to 3E
    input logic secure_i,     // the operator adds secret digits, and then presses XMT

    // Keys and modes
    input  logic             locked_i,  // a card is ignored
    input  key_pkg::stroke_t stroke_i,
    output logic             awaiting_digits_o,
    output logic             transmit_o,  // one cycle
    output logic             failed_o,    // one cycle

    // Outgoing text, as in link_pkg::demand_t
    input  logic            wanted_i,
    input  logic            taken_i,
    output link_pkg::text_t text_o,

    input job_pkg::from_card_t card_i
);
  localparam logic [3:0] StartSentinel = 4'hB, EndSentinel = 4'hF;
  localparam logic [5:0] LongestBeforeCheck = 6'd39;

  typedef enum logic [2:0] {
    NO_CARD,
    IGNORED,     // nothing is read until the reader is empty
    ZEROS,       // those that lead the track
    CHARACTERS,  // from the start sentinel to the end sentinel
    CHECK,       // the longitudinal check character
    GOOD,        // the verdict, until the card leaves
    BAD,
    DIGITS       // a good card has left, and secret digits may follow
  } state_e;

  state_e state_q;
  job_pkg::from_card_t pins;  // synchronized
  (* no_rw_check *) logic [3:0] characters[64];
  logic [5:0] length_q;
  logic [4:0] digits_q;  // secret ones, up to 16
  logic [3:0] value_q, sum_q;
  logic [2:0] bits_q;    // of value_q; the parity bit follows the fourth
  logic [7:0] key;
  logic clock_q, bit_due, character_due, digit_due;

  synchronizer #(.WIDTH($bits(pins))) pin_synchronizer (
      .clk_i,
      .sample_i(1'b1),
      .async_i(card_i),
      .sync_o(pins)
  );

  assign key = stroke_i.code;
  assign awaiting_digits_o = state_q == DIGITS;
  assign bit_due = pins.clock && !clock_q;
  assign character_due = bit_due && bits_q[2];
  assign digit_due = awaiting_digits_o && stroke_i.struck && key >= "0" && key <= "9"
      && !digits_q[4];

  // The text
  logic [5:0] index_q;
  logic [3:0] read_q;
  logic valid_q, translated;

  assign translated = translate_i && read_q >= 4'hA && read_q != EndSentinel;
  assign text_o.valid = valid_q;
  assign text_o.last = index_q == length_q;
  assign text_o.code = {translated ? 3'h1 : 3'h3, read_q};

  always_ff @(posedge clk_i) begin
    if (digit_due || (character_due && state_q == CHARACTERS)) begin
      characters[length_q] <= digit_due ? key[3:0] : value_q;
    end
    if (wanted_i) read_q <= characters[index_q];
    valid_q <= wanted_i && !taken_i;
    index_q <= wanted_i ? index_q + 6'(taken_i) : '0;
  end

  always_ff @(posedge clk_i) begin
    transmit_o <= 1'b0;
    failed_o   <= 1'b0;
    if (rst_i) begin
      state_q <= NO_CARD;
    end else if (state_q == NO_CARD) begin
      if (pins.present && locked_i) begin
        state_q <= IGNORED;
      end else if (pins.present) begin
        length_q <= '0;
        digits_q <= '0;
        sum_q    <= '0;
        bits_q   <= '0;
        state_q  <= ZEROS;
      end
    end else if (state_q == DIGITS) begin
      if (digit_due) begin
        length_q <= length_q + 1'b1;
        digits_q <= digits_q + 1'b1;
      end
      if (stroke_i.struck && (key == key_pkg::XMT || key == key_pkg::LOCAL)) begin
        transmit_o <= key == key_pkg::XMT;
        state_q <= IGNORED;
      end
    end else if (!pins.present) begin
      transmit_o <= state_q == GOOD && !secure_i;
      failed_o <= state_q != GOOD && state_q != IGNORED;
      state_q <= state_q == GOOD && secure_i ? DIGITS : NO_CARD;
    end else if (locked_i) begin
      state_q <= IGNORED;
    end else if (character_due && (state_q == CHARACTERS || state_q == CHECK)) begin
      if (!(^{value_q, pins.data})) state_q <= BAD;  // parity is odd
      else if (state_q == CHECK) state_q <= value_q == sum_q ? GOOD : BAD;
      else if (length_q == '0 && value_q != StartSentinel) state_q <= BAD;
      else if (value_q == EndSentinel) state_q <= CHECK;
      else if (length_q == LongestBeforeCheck - 1'b1) state_q <= BAD;
      if (state_q == CHARACTERS) length_q <= length_q + 1'b1;
      sum_q  <= sum_q ^ value_q;
      bits_q <= '0;
    end else if (bit_due && (pins.data || state_q != ZEROS)) begin
      if (state_q == ZEROS) state_q <= CHARACTERS;
      value_q <= {pins.data, value_q[3:1]};
      bits_q  <= bits_q + 1'b1;
    end
    clock_q <= pins.clock;
  end

`ifdef BLOCKTERM_ASSERTIONS
  // However long the track, the characters and the secret digits fit their memory.
  `ASSERT(CardFits, state_q == NO_CARD || state_q == IGNORED
          || (digits_q <= 5'd16 && length_q <= LongestBeforeCheck + 6'(digits_q)))
`endif
endmodule
