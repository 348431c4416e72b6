// Gathers, on the core clock's side, what the refresh needs to know.
module display_state #(
    parameter bit TD830 = 0
) (
    input options_pkg::screen_t screen_i,
    input logic [6:0]           line_last_column_i,
    input logic [6:0]           top_line_i,
    input walk_pkg::position_t  cursor_i,  // from the top line
    input logic [7:0]           lamps_i,
    input logic                 blink_dark_i,
    input logic                 keyboard_locked_i,
    input logic                 hide_cursor_i,
    input logic                 negative_i,
    input logic                 capitals_i,
    input logic                 forms_i,
    input logic                 status_shown_i,

    output display_pkg::display_t display_o
);
  logic [11:0] first_address;
  logic [6:0] lines_left, line_length;
  logic [4:0] cursor_row, rows;
  logic cursor_shown, negative, spaced, wide, tall, status;

  assign cursor_row = cursor_i.row > 7'd31 ? '1 : cursor_i.row[4:0];
  assign cursor_shown = !screen_i.cursor_hidden && !hide_cursor_i
      && (!blink_dark_i || keyboard_locked_i || !screen_i.cursor_blinks);
  assign negative = negative_i && !screen_i.panel;
  assign first_address = walk_pkg::characters_in(top_line_i, line_last_column_i);
  assign line_length = line_last_column_i + 1'b1;
  assign lines_left = screen_i.last_line - top_line_i + 1'b1;
  assign rows = lines_left < 7'(screen_i.rows) ? lines_left[4:0] : screen_i.rows;
  assign spaced = !screen_i.panel && screen_i.rows <= 5'd12;
  assign wide = screen_i.last_column < 7'd40;
  assign tall = screen_i.panel;
  assign status = TD830 && (!screen_i.panel || status_shown_i);

  // In one assignment, the simulator works it out only when the refresh takes it.
  assign display_o = {
    lamps_i, cursor_row, cursor_i.column, cursor_shown, blink_dark_i, negative, capitals_i,
    forms_i, screen_i.saturation, screen_i.charset, first_address, line_length,
    screen_i.last_column, rows, spaced, wide, tall, status
  };
endmodule
