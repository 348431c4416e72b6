// The editor's hand on the memory. It walks one monitor's stream item by item, knowing each item's
// place on the screen, and splices: replaces a run of items, moving what follows a word a cycle.
module stream_store (
    input logic       clk_i,
    input logic       rst_i,
    input logic       sanders_i,
    input logic [1:0] monitor_bits_i,
    input logic [1:0] monitor_i,  // a change rewinds

    output logic                ready_o,
    input  stream_pkg::action_t action_i,  // STAY unless ready
    output logic                fits_o,    // else this SPLICE does nothing

    // The present item, whose code is word_i. Valid while ready.
    output stream_pkg::progress_t here_o,
    output logic                  in_field_o,
    output logic                  fills_memory_o,  // it is in the last position

    // Memory
    output stream_pkg::access_t access_o,
    input  logic [6:0]          word_i
);
  typedef enum logic [2:0] {
    READY,      // for an action
    LOAD,       // the present item is being read
    MOVE,       // reads a word of what follows the run, and writes the one before
    MOVE_LAST,  // writes the last of them
    FILL        // writes the new words, from the last to the first
  } state_e;

  state_e state_q;
  stream_pkg::progress_t run_start_q;
  logic [9:0] length_q[stream_pkg::Monitors];  // which is the index of the closing NUL
  logic [1:0] walked_monitor_q;
  logic extended_q;  // the last step left the run's start behind

  logic [9:0] base, capacity, length, next_index, run_end;
  logic [10:0] growth, new_length;  // by this SPLICE; the growth is signed
  logic shrinks, is_character;

  // A splice under way
  logic [9:0] source_q, last_source_q, destination_q, growth_q;
  logic [6:0] code_q;
  logic [1:0] count_q;
  logic growing_q;
  logic moving_q;  // word_i is on its way to destination_q

  assign base = stream_pkg::base_of(monitor_i, monitor_bits_i);
  assign capacity = stream_pkg::capacity_of(monitor_bits_i);
  assign length = length_q[monitor_i];
  assign next_index = here_o.index + 10'(stream_pkg::words_of(word_i));
  assign is_character = stream_pkg::is_character(word_i);

  assign run_end = action_i.with_item ? next_index : here_o.index;
  assign growth = 11'(run_start_q.index) + 11'(action_i.count) - 11'(run_end);
  assign shrinks = growth[10];
  assign new_length = 11'(length) + growth;

  assign ready_o = state_q == READY && walked_monitor_q == monitor_i;
  assign fits_o = new_length <= 11'(capacity);
  assign in_field_o = here_o.field_open && is_character && !stream_pkg::is_delimiter(word_i);
  assign fills_memory_o = next_index == capacity;

  logic [9:0] write_index;
  assign write_index = moving_q ? destination_q : here_o.index + 10'(count_q) - 10'd1;

  assign access_o.address = base | (state_q == MOVE ? source_q : here_o.index);
  assign access_o.write = moving_q || (state_q == FILL && count_q != '0);
  assign access_o.write_address = base | write_index;
  assign access_o.write_data = moving_q ? word_i : code_q;

  always_ff @(posedge clk_i) begin
    moving_q <= state_q == MOVE;

    case (state_q)
      READY: begin
        if (!ready_o || action_i.operation == stream_pkg::REWIND
            || action_i.operation == stream_pkg::EMPTY) begin
          here_o           <= '0;
          run_start_q      <= '0;
          walked_monitor_q <= monitor_i;
          state_q          <= LOAD;
          if (action_i.operation == stream_pkg::EMPTY) begin
            length_q[monitor_i] <= '0;
            code_q              <= ascii_pkg::NUL;
            count_q             <= 2'd1;
            state_q             <= FILL;
          end
        end else if (action_i.operation == stream_pkg::STEP
                     || action_i.operation == stream_pkg::EXTEND) begin
          here_o.index <= next_index;
          here_o.place <=
              stream_pkg::place_after(here_o.place.row, here_o.place.column, word_i, sanders_i);
          if (stream_pkg::is_delimiter(word_i)) here_o.field_open <= word_i == ascii_pkg::US;
          if (is_character) here_o.field_start <= word_i == ascii_pkg::US;
          extended_q <= action_i.operation == stream_pkg::EXTEND;
          state_q    <= LOAD;
        end else if (action_i.operation == stream_pkg::SPLICE && fits_o) begin
          // A stream that grows is moved from its end, so that the refresh always finds a NUL.
          source_q            <= shrinks ? run_end : length;
          last_source_q       <= shrinks ? length : run_end;
          growing_q           <= !shrinks;
          growth_q            <= growth[9:0];
          code_q              <= action_i.code;
          count_q             <= action_i.count;
          length_q[monitor_i] <= new_length[9:0];
          here_o              <= run_start_q;
          state_q             <= growth == '0 ? FILL : MOVE;
        end
      end
      LOAD: begin
        if (!extended_q) run_start_q <= here_o;
        state_q <= READY;
      end
      MOVE: begin
        destination_q <= source_q + growth_q;
        source_q      <= growing_q ? source_q - 1'b1 : source_q + 1'b1;
        if (source_q == last_source_q) state_q <= MOVE_LAST;
      end
      MOVE_LAST: state_q <= FILL;
      default: begin  // FILL
        if (count_q == '0) state_q <= LOAD;
        else count_q <= count_q - 1'b1;
      end
    endcase

    if (rst_i) begin
      state_q          <= READY;
      walked_monitor_q <= '0;
      moving_q         <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // An action is given only while the store is ready for it.
  `ASSERT(ActionOnlyWhenReady, ready_o || action_i.operation == stream_pkg::STAY)
  // A walk never passes the closing NUL.
  `ASSERT(WalkEndsWithStream, here_o.index < length || (action_i.operation != stream_pkg::STEP
                              && action_i.operation != stream_pkg::EXTEND))
  // No write reaches another monitor's part of the memory.
  `ASSERT(WritesWithinCapacity, !access_o.write || write_index <= capacity)
`endif
endmodule
