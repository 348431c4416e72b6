// Lays the stream out on the screen as the beam goes, with no picture memory: all the logic on the
// dot clock. Every item takes at least one cell, so one word a cell is enough. Each scan line starts
// again from its row's first item, and each cell takes one small step a dot.
module stream_refresh (
    input logic dot_clk_i,
    input logic dot_rst_i,

    // From the core clock
    input logic        sanders_i,
    input logic [1:0]  monitor_i,
    input logic [9:0]  base_i,
    input logic [11:0] cursor_i,
    input logic [6:0]  lamps_i,

    output logic       read_o,
    output logic [9:0] address_o,
    input  logic [6:0] word_i,

    output logic [1:0] level_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  logic [11:0] cursor;
  logic [9:0] base;
  logic [6:0] column, lamps, glyph_dots;
  logic [13:0] lamp_chars;
  logic [4:0] band;
  logic [3:0] dot_row;
  logic [2:0] dot;
  logic [1:0] monitor, lamps_lit;
  logic sanders, step, unused_shift, line_end, band_end;

  raster #(.STRETCHES(1'b0)) raster (
      .clk_i(dot_clk_i),
      .rst_i(dot_rst_i),
      .large_i(1'b0),
      .stretch_i(1'b0),
      .shift_o(unused_shift),
      .step_o(step),
      .dot_o(dot),
      .column_o(column),
      .band_o(band),
      .dot_row_o(dot_row),
      .line_end_o(line_end),
      .band_end_o(band_end),
      .hsync_n_o,
      .vsync_n_o
  );

  synchronizer #(.WIDTH(32)) core_synchronizer (
      .clk_i(dot_clk_i),
      .sample_i(line_end),
      .async_i({sanders_i, monitor_i, base_i, cursor_i, lamps_i}),
      .sync_o({sanders, monitor, base, cursor, lamps})
  );

  // Settled for each line while the beam flies back
  logic [9:0] row_address_q;
  logic [6:0] brackets_q;
  logic [3:0] glyph_row_q;
  logic [1:0] tab_rows_q;  // that a vertical tab has already taken
  logic odd_line_q, page_line_q, strip_line_q, row_ends_q;

  // The cell on its way
  logic [7:0] next_dots_q, dots_q;
  logic [6:0] char_q;
  logic [1:0] lit_level_q, advance_q;
  logic seen_q, in_row_q, in_strip_q, last_cell_q, at_stop_q, on_cursor_q, lamp_lit_q;
  logic character_q, tab_q, new_line_q, return_q, vertical_tab_q, own_symbol_q, in_vertical_tab_q;

  assign read_o = dot == 3'd0;

  for (genvar i = 0; i < 2; i++) begin : g_model
    lamp_strip #(
        .NAMES(i == 0 ? "KEYBDRECV SEND FORMSERRORLINE POWERMON #"
                      : "KEYBDRECV SEND TYPE ERRORLINE CONV      ")
    ) lamp_strip (
        .clk_i(dot_clk_i),
        .restart_i(!in_strip_q),
        .next_i(dot == 3'd1),
        .lamps_i({1'b0, lamps}),
        .char_o(lamp_chars[7*i+:7]),
        .lit_o(lamps_lit[i])
    );
  end

  // The last three rows of every glyph are empty, and serve for the lines above and below it.
  stroke_rom font (
      .clk_i(dot_clk_i),
      .read_i(dot == 3'd4),
      .address_i({char_q, glyph_row_q}),
      .data_o(glyph_dots)
  );

  always_ff @(posedge dot_clk_i) begin
    if (line_end) begin
      odd_line_q <= !odd_line_q && !band_end && band != video_pkg::NO_BAND;
      if (band == video_pkg::NO_BAND) begin
        {row_address_q, tab_rows_q} <= {base, 2'd0};
      end else if (row_ends_q) begin
        row_address_q <= address_o;
        tab_rows_q <= in_vertical_tab_q ? tab_rows_q + 1'b1 : '0;
      end
    end else if (!seen_q && dot == 3'd7) begin
      page_line_q <= band < stream_pkg::Rows;
      strip_line_q <= band == video_pkg::LAMP_BAND;
      row_ends_q <= band_end;
      glyph_row_q <= {dot_row[2:0], odd_line_q} - 4'd3;
      if (band != cursor[11:7] || dot_row[2:0] != '0) brackets_q <= '0;
      else brackets_q <= odd_line_q == dot_row[3] ? 7'b1111111 : 7'b1000001;
    end
  end

  always_ff @(posedge dot_clk_i) begin
    if (step) begin
      level_o <= dots_q[7] ? lit_level_q : video_pkg::BLACK;
      dots_q  <= dots_q << 1;
      case (dot)
        3'd0: begin
          in_strip_q <= seen_q && strip_line_q;
          last_cell_q <= column == stream_pkg::last_column(sanders);
          at_stop_q <= column[2:0] == 3'd7 && !(sanders && column[5:3] == 3'd7);
          on_cursor_q <= seen_q && column == cursor[6:0];
        end
        3'd1: char_q <= in_row_q ? word_i : ascii_pkg::NUL;
        3'd2: begin
          character_q <= char_q != ascii_pkg::NUL && !stream_pkg::is_layout(char_q);
          {tab_q, new_line_q} <= {char_q == ascii_pkg::HT, char_q == ascii_pkg::LF};
          {return_q, vertical_tab_q} <= {char_q == ascii_pkg::CR, char_q == ascii_pkg::VT};
          case (8'(char_q))
            "!", "'", 8'h5C, "^", "_": own_symbol_q <= !sanders;
            default: own_symbol_q <= 1'b0;
          endcase
          lamp_lit_q <= in_strip_q && lamps_lit[sanders];
          if (in_strip_q) char_q <= lamp_chars[7*sanders+:7];
        end
        3'd3: begin
          advance_q[1] <= last_cell_q && new_line_q;
          advance_q[0] <= character_q || (tab_q && at_stop_q)
              || (last_cell_q && (tab_q || return_q || (vertical_tab_q && tab_rows_q == 2'd3)));
          if (last_cell_q) in_vertical_tab_q <= vertical_tab_q;
          if (in_strip_q && char_q == ascii_pkg::code("#")) char_q <= {4'b0110, 3'(monitor) + 3'd1};
          if (own_symbol_q) char_q[6:4] <= '0;
          if (sanders && last_cell_q && !in_strip_q) char_q <= ascii_pkg::NUL;
        end
        3'd4: address_o <= address_o + 10'(advance_q);
        3'd5: next_dots_q <= {glyph_dots | (on_cursor_q ? brackets_q : 7'd0), 1'b0};
        3'd6: begin
          dots_q <= next_dots_q ^ {8{lamp_lit_q}};
          lit_level_q <= in_strip_q && !lamp_lit_q ? video_pkg::DIM : video_pkg::NORMAL;
        end
        default: begin
          seen_q <= column == 7'd99 || (seen_q && column != 7'd79);
          if (last_cell_q) in_row_q <= 1'b0;
          if (column == 7'd99) {in_row_q, address_o} <= {page_line_q, row_address_q};
        end
      endcase
    end
    if (dot_rst_i) {level_o, dots_q, next_dots_q, seen_q, in_row_q} <= '0;
  end
endmodule
