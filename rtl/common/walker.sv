// The one pointer into the page. It makes a move each cycle, wrapping at every edge, and shows the
// cell that it stands on. After a write it must move, or wait a cycle, before that cell is valid.
module walker #(
    parameter int ADDRESS_BITS = 11
) (
    input logic clk_i,

    // The page's shape
    input logic [6:0] first_line_i,  // of the page in memory
    input logic [6:0] last_row_i,
    input logic [6:0] last_column_i,
    input logic       fixed_tabs_i,  // a stop in every eighth column, and not those that were set

    input walk_pkg::position_t cursor_i,
    input walk_pkg::move_e     move_i,
    input logic                write_stop_i,  // sets the tab stop of this column to stop_i
    input logic                stop_i,

    output walk_pkg::position_t position_o,
    output walk_pkg::view_t     view_o,
    output logic                line_end_o,

    // Page memory
    output logic [ADDRESS_BITS-1:0] address_o,       // of the cell that it moves to
    output logic [ADDRESS_BITS-1:0] here_address_o,  // of the cell that it stands on
    input  logic [6:0]              char_i           // a cycle after address_o
);
  (* no_rw_check *) logic variable_stops[128];
  logic variable_stop_q, top, bottom;
  logic [6:0] row, column;  // after the move

  assign top = position_o.row == '0;
  assign bottom = position_o.row == last_row_i;
  assign line_end_o = position_o.column == last_column_i;

  assign view_o.code = char_i;
  assign view_o.at_cursor = position_o == cursor_i;
  assign view_o.line_start = position_o.column == '0;
  assign view_o.page_start = top && position_o.column == '0;
  assign view_o.page_end = bottom && line_end_o;
  assign view_o.tab_stop = fixed_tabs_i ? position_o.column[2:0] == '0
                                        : variable_stop_q || position_o.column == '0;

  always_comb begin
    row = position_o.row;
    column = position_o.column;
    if (move_i != walk_pkg::STAY) begin
      if (move_i == walk_pkg::BELOW || (move_i == walk_pkg::NEXT && line_end_o)) begin
        row = bottom ? '0 : row + 1'b1;
      end else if (move_i == walk_pkg::ABOVE
                   || (move_i == walk_pkg::PREVIOUS && column == '0)) begin
        row = top ? last_row_i : row - 1'b1;
      end
      case (move_i)
        walk_pkg::TO_CURSOR: begin
          row = cursor_i.row;
          column = cursor_i.column;
        end
        walk_pkg::TO_HOME: begin
          row = '0;
          column = '0;
        end
        walk_pkg::NEXT: column = line_end_o ? '0 : column + 1'b1;
        walk_pkg::PREVIOUS: column = column == '0 ? last_column_i : column - 1'b1;
        default: ;
      endcase
    end
  end

  assign address_o = ADDRESS_BITS'(walk_pkg::characters_in(first_line_i + row, last_column_i))
      + ADDRESS_BITS'(column);

  always_ff @(posedge clk_i) begin
    variable_stop_q <= variable_stops[column];
    if (write_stop_i) variable_stops[position_o.column] <= stop_i;
    position_o.row <= row;
    position_o.column <= column;
    here_address_o <= address_o;
  end
endmodule
