// The editor's hand on the memory. It walks one monitor's stream item by item, knowing each item's
// place on the screen, and splices: replaces a run of items, moving all that follows a word a cycle.
module stream_store (
    input logic clk_i,
    input logic rst_i,
    input logic sanders_i,
    input logic [1:0] halvings_i,
    input logic [1:0] monitor_i,  // a change rewinds

    // STEP moves the run's start along with the walk, and EXTEND leaves it behind. SPLICE replaces
    // the run, and the present item too if `whole_i`, with `count_i` copies of `char_i`.
    output logic       ready_o,
    input  logic [2:0] operation_i,  // stream_pkg::operation_e
    input  logic       whole_i,
    input  logic [1:0] count_i,
    input  logic [6:0] char_i,
    output logic       fits_o,       // else SPLICE does nothing

    // The present item, whose code is word_i
    output logic [9:0]  index_o,
    output logic [11:0] place_o,
    output logic        opened_o,       // it comes after a US that no RS has closed
    output logic        in_field_o,
    output logic        opens_field_o,  // no character lies between it and its US
    output logic        last_o,         // it is in the last position of the memory

    output logic [9:0] address_o,
    input  logic [6:0] word_i,
    output logic       write_o,
    output logic [9:0] write_address_o,
    output logic [6:0] write_data_o
);
  typedef enum logic [2:0] {READY, LOAD, MOVE, MOVE_LAST, FILL} state_e;
  state_e state_q;
  logic [9:0] length_q[4];
  logic [9:0] base, capacity, length, beyond, run_end, run_index_q, source_q, last_source_q, shift_q;
  logic [9:0] destination_q;
  logic [10:0] shift, new_length;
  logic [11:0] run_place_q;
  logic [6:0] char_q;
  logic [1:0] owner_q, count_q;
  logic run_opened_q, run_opens_q, extended_q, moved_q, growing_q, is_character;

  assign base = stream_pkg::base_of(monitor_i, halvings_i);
  assign capacity = halvings_i[1] ? 10'd252 : halvings_i[0] ? 10'd508 : 10'd1020;
  assign length = length_q[monitor_i];
  assign beyond = index_o + (word_i == ascii_pkg::LF ? 10'd2 : 10'd1);
  assign run_end = whole_i ? beyond : index_o;
  assign shift = 11'(run_index_q) + 11'(count_i) - 11'(run_end);
  assign new_length = 11'(length) + shift;
  assign fits_o = new_length <= 11'(capacity);
  assign ready_o = state_q == READY && owner_q == monitor_i;
  assign last_o = beyond == capacity;
  assign is_character = word_i != ascii_pkg::NUL && !stream_pkg::is_layout(word_i);
  assign in_field_o = opened_o && is_character && word_i != ascii_pkg::US && word_i != ascii_pkg::RS;

  assign address_o = base | (state_q == MOVE ? source_q : index_o);
  assign write_o = moved_q || (state_q == FILL && count_q != '0);
  assign write_address_o = base | (moved_q ? destination_q : index_o + 10'(count_q) - 10'd1);
  assign write_data_o = moved_q ? word_i : char_q;

  always_ff @(posedge clk_i) begin
    moved_q <= state_q == MOVE;
    case (state_q)
      READY:
      if (!ready_o || operation_i == stream_pkg::REWIND || operation_i == stream_pkg::EMPTY) begin
        {index_o, place_o, opened_o, opens_field_o} <= '0;
        {run_index_q, run_place_q, run_opened_q, run_opens_q} <= '0;
        owner_q <= monitor_i;
        state_q <= LOAD;
        if (operation_i == stream_pkg::EMPTY) begin
          length_q[monitor_i] <= '0;
          {char_q, count_q} <= {7'(ascii_pkg::NUL), 2'd1};
          state_q <= FILL;
        end
      end else if (operation_i == stream_pkg::STEP || operation_i == stream_pkg::EXTEND) begin
        index_o <= beyond;
        place_o <= stream_pkg::after(place_o, word_i, sanders_i);
        if (word_i == ascii_pkg::US || word_i == ascii_pkg::RS) opened_o <= word_i == ascii_pkg::US;
        if (is_character) opens_field_o <= word_i == ascii_pkg::US;
        extended_q <= operation_i == stream_pkg::EXTEND;
        state_q <= LOAD;
      end else if (operation_i == stream_pkg::SPLICE && fits_o) begin
        // A stream that grows is moved from its end, so that the refresh always finds a NUL.
        {index_o, place_o, opened_o, opens_field_o} <=
            {run_index_q, run_place_q, run_opened_q, run_opens_q};
        {source_q, last_source_q} <= shift[10] ? {run_end, length} : {length, run_end};
        {growing_q, shift_q} <= {!shift[10], shift[9:0]};
        {char_q, count_q} <= {char_i, count_i};
        length_q[monitor_i] <= new_length[9:0];
        state_q <= shift == '0 ? FILL : MOVE;
      end
      LOAD: begin
        if (!extended_q) begin
          {run_index_q, run_place_q, run_opened_q, run_opens_q} <=
              {index_o, place_o, opened_o, opens_field_o};
        end
        state_q <= READY;
      end
      MOVE: begin
        destination_q <= source_q + shift_q;
        source_q <= growing_q ? source_q - 1'b1 : source_q + 1'b1;
        if (source_q == last_source_q) state_q <= MOVE_LAST;
      end
      MOVE_LAST: state_q <= FILL;
      default:
      if (count_q == '0) state_q <= LOAD;
      else count_q <= count_q - 1'b1;
    endcase
    if (rst_i) begin
      state_q <= READY;
      {owner_q, moved_q} <= '0;
    end
  end
endmodule
