// Programmable keys: looks each key up in the table in the work RAM, and strikes its strokes in its
// place. It also records entries. An entry is a key, its strokes and FF; A9 ends the table.
module key_programs (
    input logic clk_i,
    input logic rst_i,

    input logic       struck_i,
    input logic [7:0] key_i,  // steady until the next strike
    input logic       in_sequence_i,
    input logic       record_i,
    input logic       terminal_idle_i,

    output logic       struck_o,
    output logic [7:0] key_o,
    output logic       busy_o,

    output logic            wants_bus_o,
    input  logic            granted_i,
    output td830_pkg::bus_t bus_o,
    input  logic [7:0]      bus_data_i
);
  localparam logic [7:0] EntryEnd = 8'hFF, TableEnd = 8'hA9, LastUsable = 8'h8F;

  typedef enum logic [3:0] {
    IDLE, AWAIT_TERMINAL,
    READ_END, READ_START, SCAN, PLAY, ERASE, WRITE_STROKE, WRITE_ENTRY_END, WRITE_TABLE_END
  } state_e;

  state_e state_q;
  logic [7:0] at_q, found_q;
  logic [7:0] not_end_q;  // inverted, so that one sum compares it with at_q
  logic has_data_q, entry_start_q, matched_q, played_q, recording_q, has_key_q;

  logic [8:0] beyond;  // at_q less the end, plus FF hex
  logic past_end, has_room;  // for a stroke, FF and A9
  assign beyond = 9'(at_q) + 9'(not_end_q);
  assign past_end = beyond[8];
  assign has_room = beyond < 9'h0FE;

  assign busy_o = state_q != IDLE || struck_o;
  assign wants_bus_o = state_q >= READ_END;

  always_comb begin
    bus_o = '0;
    if (granted_i) begin
      bus_o.address = {2'b01, state_q == READ_END ? 8'h05 : state_q == READ_START ? 8'h03 : at_q};
      bus_o.write = state_q >= ERASE;
      bus_o.data = state_q == WRITE_STROKE ? key_i : state_q == WRITE_ENTRY_END ? EntryEnd
          : TableEnd;
    end
  end

  always_ff @(posedge clk_i) begin
    struck_o   <= 1'b0;
    has_data_q <= granted_i && wants_bus_o && !has_data_q;
    if (record_i) {recording_q, has_key_q} <= 2'b10;

    case (state_q)
      IDLE:
      if (struck_i) begin
        key_o <= key_i;
        {entry_start_q, matched_q, played_q} <= 3'b100;
        if (key_i == key_pkg::LOCAL) begin
          struck_o <= 1'b1;
          if (recording_q && !has_key_q) state_q <= READ_END;
          recording_q <= 1'b0;
        end else if (recording_q && has_key_q) begin
          if (has_room) state_q <= WRITE_STROKE;
        end else if (in_sequence_i && !recording_q) begin
          struck_o <= 1'b1;
        end else begin
          state_q <= READ_END;
        end
      end
      READ_END:
      if (has_data_q) begin
        not_end_q <= ~(bus_data_i > LastUsable ? LastUsable : bus_data_i);
        state_q <= READ_START;
      end
      READ_START: if (has_data_q) {at_q, state_q} <= {bus_data_i, SCAN};
      SCAN:
      if (key_i == key_pkg::LOCAL) begin
        state_q <= past_end ? IDLE : ERASE;
      end else if (past_end) begin
        struck_o <= !recording_q;
        has_key_q <= 1'b1;
        state_q <= IDLE;
      end else if (has_data_q && bus_data_i != TableEnd) begin
        if (entry_start_q && bus_data_i == key_i) {matched_q, found_q} <= {1'b1, at_q + 1'b1};
        entry_start_q <= bus_data_i == EntryEnd;
        at_q <= at_q + 1'b1;
      end else if (has_data_q && recording_q) begin
        {has_key_q, state_q} <= {1'b1, has_room ? WRITE_STROKE : IDLE};
      end else if (has_data_q) begin
        struck_o <= !matched_q;
        at_q <= found_q;
        state_q <= matched_q ? PLAY : IDLE;
      end
      PLAY:
      if (has_data_q && (bus_data_i == EntryEnd || bus_data_i == TableEnd || past_end)) begin
        {struck_o, state_q} <= {!played_q, IDLE};
      end else if (has_data_q) begin
        {struck_o, played_q, key_o, at_q, state_q} <= {2'b11, bus_data_i, at_q + 1'b1,
            AWAIT_TERMINAL};
      end
      AWAIT_TERMINAL: if (!struck_o && terminal_idle_i) state_q <= PLAY;
      WRITE_STROKE: if (granted_i) {found_q, at_q, state_q} <= {{2{at_q + 1'b1}}, WRITE_ENTRY_END};
      WRITE_ENTRY_END: if (granted_i) {at_q, state_q} <= {at_q + 1'b1, WRITE_TABLE_END};
      default: if (granted_i) {at_q, state_q} <= {found_q, IDLE};  // the next stroke replaces FF
    endcase

    if (rst_i) {struck_o, recording_q, state_q} <= {2'b00, IDLE};
  end
endmodule
