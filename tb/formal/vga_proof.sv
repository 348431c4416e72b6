// The sync pins are those of a plain 800 x 525 counter with the figures of the 640x480 standard,
// whatever is displayed. The raster is driven by the refresh, which stretches Katakana cells.
module vga_proof #(
    parameter bit TD830 = 0
) (
    input logic                clk_i,
    input logic                rst_i,
    input display_pkg::display_t display_i,
    input logic [6:0]          char_i
);
  logic [10:0] unused_address;
  logic [1:0] unused_level;
  logic unused_read, hsync_n, vsync_n;

  refresh #(.CHARSET(video_pkg::AnyCharset), .TD830(TD830)) refresh (
      .dot_clk_i(clk_i), .dot_rst_i(rst_i), .display_i, .char_i,
      .read_o(unused_read), .address_o(unused_address), .level_o(unused_level),
      .hsync_n_o(hsync_n), .vsync_n_o(vsync_n)
  );

  logic [9:0] x_q, y_q;
  logic [3:0] charset_q;
  logic live_q = 1'b0;

  always_ff @(posedge clk_i) begin
    x_q <= x_q == 10'd799 ? '0 : x_q + 1'b1;
    if (x_q == 10'd799) y_q <= y_q == 10'd524 ? '0 : y_q + 1'b1;
    if (rst_i) {live_q, x_q, y_q, charset_q} <= {1'b1, 10'd648, 10'd479, display_i.charset};
  end

  always_comb begin
    if (live_q) begin
      charset_is_a_strap: assume (rst_i || display_i.charset == charset_q);

      hsync_is_96_of_800_dots: assert (hsync_n == !(x_q >= 10'd656 && x_q < 10'd752));
      vsync_is_2_of_525_lines: assert (vsync_n == !(y_q == 10'd490 || y_q == 10'd491));

      both_pulses: cover (!hsync_n && !vsync_n);
      frame_ends: cover (x_q == 10'd799 && y_q == 10'd524);
      widest_line_ends: cover (x_q == 10'd630 && y_q == '0 && (TD830 || stretched));
    end
  end

  // Lemmas: the raster's counters as functions of x_q and y_q.
  wire [2:0] dot = refresh.raster.dot_o;
  wire [6:0] column = refresh.raster.column_o;
  wire [1:0] pause = refresh.raster.pause_q;
  wire line_end = refresh.raster.line_end_o;
  wire [4:0] band = refresh.raster.band_o;
  wire [4:0] line = refresh.raster.line_q;
  wire [6:0] blank_line = refresh.raster.blank_line_q;
  wire katakana = refresh.raster.large_i;
  wire stretched = refresh.raster.stretch_i;
  wire seen = refresh.seen_q;
  wire [16:0] line_facts = refresh.line_q;
  wire [$bits(display_i)-1:0] sampled_bits = refresh.display_synchronizer.first_q;
  wire [$bits(display_i)-1:0] display_bits = refresh.display_synchronizer.sync_o;

  display_pkg::display_t sampled, display;
  logic [9:0] ahead, coming_y, band_top, band_lines;
  logic large_bands, page_line, wide_cells, unused_bits;

  assign {sampled, display, page_line} = {sampled_bits, display_bits, line_facts[7]};
  assign unused_bits = ^{sampled, display, line_facts};
  assign large_bands = !TD830 && charset_q == video_pkg::Katakana;
  assign wide_cells = katakana && page_line && seen;
  assign ahead = x_q >= 10'd792 ? x_q - 10'd792 : x_q + 10'd8;
  assign coming_y = x_q <= 10'd640 ? y_q : y_q == 10'd524 ? '0 : y_q + 1'b1;
  assign band_lines = large_bands && band != video_pkg::LAMP_BAND ? 10'd22 : 10'd18;
  assign band_top = band == video_pkg::LAMP_BAND ? 10'd462
      : band == video_pkg::GAP_BAND ? 10'd462 - band_lines : 10'(band) * band_lines;

  always_comb begin
    if (live_q) begin
      assert (x_q < 10'd800 && y_q < 10'd525 && column < 7'd100);
      assert (seen == (column < 7'd80));
      assert (line_end == (x_q == 10'd640));
      assert (ahead + 10'(pause[1]) + 10'(pause[0])
              == 10'(column) * (wide_cells ? 10'd10 : 10'd8) + 10'(dot));
      if (wide_cells) assert (column < 7'd64);
      if (TD830) assert (pause == '0);
      if (pause != '0) begin
        assert (pause[0] && dot == '0 && (column == 7'd80 || (wide_cells && column != '0)));
      end
      if (column <= 7'd80 && dot != '0) assert (stretched == wide_cells);
      if (column > 7'd80) assert (!stretched);

      if (coming_y >= 10'd480) begin
        assert (band == video_pkg::NO_BAND && 10'(blank_line) == coming_y - 10'd480 && line == '0);
      end else begin
        assert (band < video_pkg::NO_BAND && 10'(line) < band_lines);
        assert (coming_y == band_top + 10'(line));
        if (large_bands) assert (band <= video_pkg::LAST_LARGE_BAND || band >= video_pkg::GAP_BAND);
        if (!large_bands && band == video_pkg::GAP_BAND) assert (line >= 5'd6);
      end
      if (coming_y != 10'd480) assert (sampled.charset == charset_q);
      if (coming_y < 10'd480 || coming_y > 10'd481) assert (display.charset == charset_q);
      if (coming_y < 10'd480 || {y_q, x_q} >= {10'd481, 10'd648}) assert (katakana == large_bands);
    end
  end
endmodule
