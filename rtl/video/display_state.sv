// Gathers, on the core clock's side, what the refresh needs to know.
module display_state #(
    parameter bit TD830 = 0
) (
    input options_pkg::screen_t screen_i,
    input logic [6:0]           line_last_column_i,
    input logic [6:0]           top_line_i,
    input edit_pkg::position_t  cursor_i,  // from the top line
    input logic [7:0]           lamps_i,
    input logic                 blink_dark_i,
    input logic                 keyboard_locked_i,
    input logic                 hide_cursor_i,
    input logic                 negative_i,
    input logic                 forms_i,
    input logic                 status_shown_i,

    output video_pkg::display_t display_o
);
  logic [6:0] lines_left;
  assign lines_left = screen_i.last_line - top_line_i + 1'b1;

  assign display_o.lamps = lamps_i;
  assign display_o.cursor_row = cursor_i.row > 7'd31 ? '1 : cursor_i.row[4:0];
  assign display_o.cursor_column = cursor_i.column;
  assign display_o.cursor_shown = !screen_i.cursor_hidden && !hide_cursor_i
      && (!blink_dark_i || keyboard_locked_i || !screen_i.cursor_blinks);
  assign display_o.blink_dark = blink_dark_i;
  assign display_o.negative = negative_i && !screen_i.panel;
  assign display_o.forms = forms_i;
  assign display_o.saturation = screen_i.saturation;
  assign display_o.charset = screen_i.charset;
  assign display_o.first_address = edit_pkg::characters_in(top_line_i, line_last_column_i);
  assign display_o.line_length = line_last_column_i + 1'b1;
  assign display_o.last_column = screen_i.last_column;
  assign display_o.rows = lines_left < 7'(screen_i.rows) ? lines_left[4:0] : screen_i.rows;
  assign display_o.spaced = !screen_i.panel && screen_i.rows <= 5'd12;
  assign display_o.wide = screen_i.last_column < 7'd40;
  assign display_o.tall = screen_i.panel;
  assign display_o.status = TD830 && (!screen_i.panel || status_shown_i);
endmodule
