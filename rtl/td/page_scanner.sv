// Offers every cell from home up to the cursor, for the printer and the tape; the whole page if the
// cursor is at home, or on request. It has the walker while busy_o, and leaves it on the cursor.
module page_scanner (
    input logic clk_i,
    input logic forms_i,

    input  logic           wanted_i,  // high for the whole scan; low resets the scanner
    input  logic           whole_i,
    output logic           busy_o,
    output job_pkg::scan_t scan_o,
    input  logic           taken_i,

    // Walker
    input  logic [6:0]      code_i,
    input  logic            tab_stop_i,
    input  logic            at_cursor_i,
    input  logic            page_start_i,
    input  logic            line_end_i,
    output walk_pkg::move_e move_o
);
  logic homed_q, moved_q, in_field_q, boundary, ended;

  assign boundary = edit_pkg::is_delimiter(code_i);
  assign ended = moved_q && (page_start_i || (at_cursor_i && !whole_i));
  assign move_o = !wanted_i ? walk_pkg::TO_CURSOR : !homed_q ? walk_pkg::TO_HOME
      : taken_i ? walk_pkg::NEXT : walk_pkg::STAY;

  assign scan_o.valid = homed_q && !ended;
  assign scan_o.ended = ended;
  assign scan_o.in_field = !forms_i || (in_field_q && !boundary);
  assign scan_o.line_end = line_end_i;
  assign scan_o.tab_stop = tab_stop_i;
  assign scan_o.code = code_i;

  always_ff @(posedge clk_i) begin
    if (!wanted_i) begin
      homed_q <= 1'b0;
      moved_q <= 1'b0;
      in_field_q <= 1'b0;
    end else begin
      homed_q <= busy_o;
      if (taken_i) moved_q <= 1'b1;
      if (taken_i && boundary) in_field_q <= edit_pkg::opens_field(code_i);
    end
    busy_o <= wanted_i;
  end

`ifdef BLOCKTERM_ASSERTIONS
  `ASSERT(CellTakenOnlyWhenValid, !taken_i || scan_o.valid, clk_i, !wanted_i)
`endif
endmodule
