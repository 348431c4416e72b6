// Programmable keys: looks each key up in the table in the work RAM, and strikes its strokes in its
// place. It also records entries. An entry is a key, its strokes and FF; A9 ends the table.
module key_programs (
    input logic clk_i,
    input logic rst_i,

    // Keys
    input  key_pkg::stroke_t stroke_i,
    input  logic             in_sequence_i,    // a key after CTRL means itself
    input  logic             record_i,         // one cycle: the next keys make an entry
    input  logic             editor_idle_i,    // it can take the next stroke
    output key_pkg::stroke_t stroke_o,
    output logic             busy_o,

    // Work RAM
    output logic            wants_bus_o,
    input  logic            granted_i,
    output td830_pkg::bus_t bus_o,
    input  logic [7:0]      bus_data_i
);
  localparam logic [7:0] EntryEnd = 8'hFF;
  localparam logic [7:0] TableEnd = 8'hA9;

  // Low bytes of addresses; all lie in 0100-01FF.
  localparam logic [1:0] TablePage = 2'b01;
  localparam logic [7:0] StartPointer = 8'h03;
  localparam logic [7:0] EndPointer = 8'h05;
  localparam logic [7:0] LastUsable = 8'h8F;

  typedef enum logic [3:0] {
    IDLE,
    AWAIT_EDITOR,     // between the strokes that are played
    // These use the bus.
    READ_END,         // where the table's room ends
    READ_START,
    SCAN,             // to the table's end; the key's last entry counts
    PLAY,
    // These write.
    ERASE,            // the table ends at its start
    WRITE_STROKE,
    WRITE_ENTRY_END,
    WRITE_TABLE_END
  } state_e;

  function automatic logic uses_bus(input state_e state);
    uses_bus = state >= READ_END;
  endfunction

  function automatic logic writes(input state_e state);
    writes = state >= ERASE;
  endfunction

  state_e state_q;
  logic [7:0] key, at_q;
  logic [7:0] found_q;    // where the strokes of the key's entry begin
  logic [7:0] not_end_q;  // inverted, so that one sum compares it with at_q
  logic has_data_q, entry_start_q, matched_q, played_q, recording_q;
  logic has_key_q;        // the entry that is being recorded has its first byte

  logic [8:0] beyond;  // at_q less the end, plus FF hex
  logic past_end, has_room;  // for a stroke, FF and A9
  assign beyond = 9'(at_q) + 9'(not_end_q);
  assign past_end = beyond[8];
  assign has_room = beyond < 9'h0FE;

  assign key = stroke_i.code;
  assign busy_o = state_q != IDLE || stroke_o.struck;
  assign wants_bus_o = uses_bus(state_q);

  always_comb begin
    bus_o = '0;
    if (granted_i) begin
      bus_o.address = {
        TablePage, state_q == READ_END ? EndPointer : state_q == READ_START ? StartPointer : at_q
      };
      bus_o.write = writes(state_q);
      bus_o.data = state_q == WRITE_STROKE ? key : state_q == WRITE_ENTRY_END ? EntryEnd : TableEnd;
    end
  end

  always_ff @(posedge clk_i) begin
    stroke_o.struck <= 1'b0;
    has_data_q <= granted_i && wants_bus_o && !has_data_q;
    if (record_i) begin
      recording_q <= 1'b1;
      has_key_q   <= 1'b0;
    end

    case (state_q)
      IDLE:
      if (stroke_i.struck) begin
        stroke_o.code <= key;
        entry_start_q <= 1'b1;
        matched_q <= 1'b0;
        played_q <= 1'b0;
        if (key == key_pkg::LOCAL) begin
          stroke_o.struck <= 1'b1;
          if (recording_q && !has_key_q) state_q <= READ_END;
          recording_q <= 1'b0;
        end else if (recording_q && has_key_q) begin
          if (has_room) state_q <= WRITE_STROKE;
        end else if (in_sequence_i && !recording_q) begin
          stroke_o.struck <= 1'b1;
        end else begin
          state_q <= READ_END;
        end
      end

      READ_END:
      if (has_data_q) begin
        not_end_q <= ~(bus_data_i > LastUsable ? LastUsable : bus_data_i);
        state_q   <= READ_START;
      end

      READ_START:
      if (has_data_q) begin
        at_q <= bus_data_i;
        state_q <= SCAN;
      end

      SCAN:
      if (key == key_pkg::LOCAL) begin
        state_q <= past_end ? IDLE : ERASE;
      end else if (past_end) begin
        stroke_o.struck <= !recording_q;
        has_key_q <= 1'b1;
        state_q <= IDLE;
      end else if (has_data_q && bus_data_i != TableEnd) begin
        if (entry_start_q && bus_data_i == key) begin
          matched_q <= 1'b1;
          found_q   <= at_q + 1'b1;
        end
        entry_start_q <= bus_data_i == EntryEnd;
        at_q <= at_q + 1'b1;
      end else if (has_data_q && recording_q) begin
        has_key_q <= 1'b1;
        state_q   <= has_room ? WRITE_STROKE : IDLE;
      end else if (has_data_q) begin
        stroke_o.struck <= !matched_q;
        at_q <= found_q;
        state_q <= matched_q ? PLAY : IDLE;
      end

      PLAY:
      if (has_data_q && (bus_data_i == EntryEnd || bus_data_i == TableEnd || past_end)) begin
        stroke_o.struck <= !played_q;  // an empty entry leaves the key its own meaning
        state_q <= IDLE;
      end else if (has_data_q) begin
        stroke_o.struck <= 1'b1;
        stroke_o.code <= bus_data_i;
        played_q <= 1'b1;
        at_q <= at_q + 1'b1;
        state_q <= AWAIT_EDITOR;
      end

      AWAIT_EDITOR: if (!stroke_o.struck && editor_idle_i) state_q <= PLAY;

      WRITE_STROKE:
      if (granted_i) begin
        found_q <= at_q + 1'b1;
        at_q <= at_q + 1'b1;
        state_q <= WRITE_ENTRY_END;
      end

      WRITE_ENTRY_END:
      if (granted_i) begin
        at_q <= at_q + 1'b1;
        state_q <= WRITE_TABLE_END;
      end

      default:  // WRITE_TABLE_END and ERASE
      if (granted_i) begin
        at_q <= found_q;  // the next stroke replaces FF
        state_q <= IDLE;
      end
    endcase

    if (rst_i) begin
      stroke_o.struck <= 1'b0;
      recording_q <= 1'b0;
      state_q <= IDLE;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The table never grows into the words behind it, which hold the registers in force.
  `ASSERT(WriteWithinTable, !bus_o.write || at_q <= LastUsable)
`endif
endmodule
