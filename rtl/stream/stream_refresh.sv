// Lays the stream out on the screen as the beam goes, with no picture memory: all the logic on the
// dot clock. Every item takes at least one cell, so one word a cell is enough. Each scan line
// starts again from its row's first item, and each cell takes one small step a dot. Those steps
// rest in the blanking.
module stream_refresh (
    input logic dot_clk_i,
    input logic dot_rst_i,

    input stream_pkg::display_t display_i,  // from the core clock

    // Memory
    output logic       read_o,
    output logic [9:0] address_o,
    input  logic [6:0] word_i,

    output logic [1:0] level_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  localparam logic [3:0] LinesAboveGlyph = 4'd3;
  localparam logic [1:0] LastRowOfVerticalTab = 2'd3;
  localparam logic [6:0] BracketBar = 7'b1111111, BracketEnds = 7'b1000001;  // the cursor

  // What is done for a cell at each dot of the cell before it
  localparam logic [2:0] Fetch = 3'd0;       // reads the memory
  localparam logic [2:0] Latch = 3'd1;       // takes the word
  localparam logic [2:0] Classify = 3'd2;    // tells characters and layout codes apart
  localparam logic [2:0] Substitute = 3'd3;  // chooses the glyph, and how far to advance
  localparam logic [2:0] LookUp = 3'd4;      // reads the font, and advances
  localparam logic [2:0] AddCursor = 3'd5;
  localparam logic [2:0] Load = 3'd6;        // into the shift register

  logic [6:0] column;
  logic [4:0] band;
  logic [3:0] dot_row;
  logic [3:0] phase;
  logic [2:0] dot;
  logic step, second_line, band_end, line_end, sample, settle, line_start;

  assign dot = phase[2:0];

  raster #(.STRETCHES(1'b0)) raster (
      .clk_i(dot_clk_i),
      .rst_i(dot_rst_i),
      .large_i(1'b0),
      .step_o(step),
      .phase_o(phase),
      .column_o(column),
      .band_o(band),
      .dot_row_o(dot_row),
      .second_line_o(second_line),
      .band_end_o(band_end),
      .line_end_o(line_end),
      .sample_o(sample),
      .settle_o(settle),
      .line_start_o(line_start),
      .hsync_n_o,
      .vsync_n_o
  );

  stream_pkg::display_t display;

  synchronizer #(.WIDTH($bits(display))) display_synchronizer (
      .clk_i(dot_clk_i),
      .sample_i(sample),
      .async_i(display_i),
      .sync_o(display)
  );

  // Settled for each line while the beam flies back
  logic [9:0] row_address_q;  // of the row's first item
  logic [6:0] brackets_q;     // the cursor's dots in this line
  logic [3:0] glyph_row_q;
  logic [1:0] tab_rows_q;     // that a vertical tab has already taken
  logic page_line_q, strip_line_q;

  // Where the cell on its way is
  logic in_row_q;  // in the page, and not past the row's last position
  logic last_cell_q, before_tab_stop_q, on_cursor_q;

  // What it holds
  logic [6:0] char_q;
  logic [1:0] advance_q;  // in words: a layout code is passed only in its last cell
  logic character_q, tab_q, new_line_q, return_q, vertical_tab_q;
  logic own_symbol_q;       // the B9351 has a glyph for it that is not ASCII's
  logic in_vertical_tab_q;  // the row ended in one

  // How it looks
  logic [7:0] next_dots_q, dots_q;
  logic [1:0] lit_level_q;
  logic lamp_lit_q;

  logic next_letter, read_font;

  assign read_o = phase == 4'(Fetch);
  assign next_letter = phase == 4'(Latch);
  assign read_font = phase == 4'(LookUp);

  // A strip for each model. The # stands for the monitor's number.
  logic [13:0] lamp_chars;
  logic [1:0] lamps_lit;

  for (genvar sanders = 0; sanders < 2; sanders++) begin : g_model
    lamp_strip #(
        .NAMES(sanders == 0 ? "KEYBDRECV SEND FORMSERRORLINE POWERMON #"
                            : "KEYBDRECV SEND TYPE ERRORLINE CONV      ")
    ) lamp_strip (
        .clk_i(dot_clk_i),
        .next_i(next_letter),
        .shown_i(strip_line_q),
        .lamps_i(8'(display.lamps)),
        .char_o(lamp_chars[7*sanders+:7]),
        .lit_o(lamps_lit[sanders])
    );
  end

  // The last three rows of every glyph are empty, and serve for the lines above and below it.
  logic [6:0] glyph_dots;

  stroke_rom font (
      .clk_i(dot_clk_i),
      .read_i(read_font),
      .address_i({char_q, glyph_row_q}),
      .data_o(glyph_dots)
  );

  always_ff @(posedge dot_clk_i) begin
    if (settle) begin
      page_line_q  <= stream_pkg::is_on_screen(band);
      strip_line_q <= band == video_pkg::LAMP_BAND;
      glyph_row_q  <= {dot_row[2:0], second_line} - LinesAboveGlyph;
      // The brackets take dot rows 0 and 8, with their bars outermost.
      if (band != display.cursor.row || dot_row[2:0] != '0) brackets_q <= '0;
      else brackets_q <= second_line == dot_row[3] ? BracketBar : BracketEnds;
    end
  end

  always_ff @(posedge dot_clk_i) begin
    if (step) begin
      level_o <= lit_level_q & {2{dots_q[7]}};
      dots_q  <= dots_q << 1;
    end

    if (step && phase < video_pkg::FirstBlankPhase) begin
      case (dot)
        Fetch: begin
          in_row_q    <= page_line_q && column <= stream_pkg::last_column(display.sanders);
          last_cell_q <= column == stream_pkg::last_column(display.sanders);
          on_cursor_q <= column == display.cursor.column;
          // The Sanders's last tab runs on into its 65th position.
          before_tab_stop_q <= column[2:0] == '1 && !(display.sanders && column[5:3] == '1);
        end
        Latch: char_q <= in_row_q ? word_i : ascii_pkg::NUL;
        Classify: begin
          character_q    <= stream_pkg::is_character(char_q);
          tab_q          <= char_q == ascii_pkg::HT;
          new_line_q     <= char_q == ascii_pkg::LF;
          return_q       <= char_q == ascii_pkg::CR;
          vertical_tab_q <= char_q == ascii_pkg::VT;
          case (8'(char_q))
            "!", "'", "\\", "^", "_": own_symbol_q <= !display.sanders;
            default: own_symbol_q <= 1'b0;
          endcase
          lamp_lit_q <= strip_line_q && lamps_lit[display.sanders];
          if (strip_line_q) char_q <= lamp_chars[7*display.sanders+:7];
        end
        Substitute: begin
          advance_q[1] <= last_cell_q && new_line_q;
          advance_q[0] <= character_q || (tab_q && before_tab_stop_q) || (last_cell_q
              && (tab_q || return_q || (vertical_tab_q && tab_rows_q == LastRowOfVerticalTab)));
          if (last_cell_q) in_vertical_tab_q <= vertical_tab_q;
          if (strip_line_q && char_q == ascii_pkg::code("#")) begin
            char_q <= ascii_pkg::code("1") + 7'(display.monitor);
          end
          if (own_symbol_q) char_q[6:4] <= '0;  // the font has those among the control codes
          if (display.sanders && last_cell_q && !strip_line_q) char_q <= ascii_pkg::NUL;
        end
        LookUp: address_o <= address_o + 10'(advance_q);
        AddCursor: next_dots_q <= {glyph_dots | (on_cursor_q ? brackets_q : 7'd0), 1'b0};
        Load: begin
          dots_q      <= next_dots_q ^ {8{lamp_lit_q}};
          lit_level_q <= strip_line_q && !lamp_lit_q ? video_pkg::DIM : video_pkg::NORMAL;
        end
        default: ;
      endcase
    end else if (step && phase == video_pkg::LastBlankPhase) begin
      if (line_start) begin
        address_o <= row_address_q;
      end else if (line_end) begin
        if (band_end) begin
          row_address_q <= address_o;
          tab_rows_q    <= in_vertical_tab_q ? tab_rows_q + 1'b1 : '0;
        end
        if (band == video_pkg::NO_BAND) begin
          row_address_q <= display.base;
          tab_rows_q    <= '0;
        end
      end
    end

    if (dot_rst_i) begin
      level_o <= video_pkg::BLACK;
      dots_q  <= '0;
    end
  end
endmodule
