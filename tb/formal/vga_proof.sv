// The sync pins are those of a plain 800 x 525 counter with the figures of the 640x480 standard,
// whatever is displayed. The raster is driven by the refresh, which tells it of Katakana.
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
  logic live_q;

  initial live_q = 1'b0;
  always @(posedge clk_i) begin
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
      widest_line_ends: cover (x_q == 10'd630 && y_q == '0 && (TD830 || added_dots != '0));
    end
  end

  // Lemmas: the raster's counters as functions of x_q and y_q.
  wire [(TD830 ? 3 : 4):0] phase = refresh.raster.phase_o;
  wire [6:0] column = refresh.raster.column_o;
  wire [4:0] band = refresh.raster.band_o;
  wire [6:0] line = refresh.raster.line_q;
  wire sample = refresh.raster.sample_q;
  wire settle = refresh.raster.settle_o;
  wire katakana = refresh.raster.large_i;
  wire [$bits(display_i)-1:0] sampled_bits = refresh.display_synchronizer.first_q;
  wire [$bits(display_i)-1:0] display_bits = refresh.display_synchronizer.sync_o;

  display_pkg::display_t sampled, display;
  logic [9:0] ahead, coming_y, sampled_y, band_top, band_lines;
  logic [2:0] dot;
  logic [1:0] added_dots;  // that a stretched cell still has to come
  logic large_bands, blank, wide_cells, unused_bits;

  assign sampled = sampled_bits;
  assign display = display_bits;
  assign unused_bits = ^{sampled, display};
  assign blank = phase[3];
  assign added_dots = phase >> 4 == '0 ? 2'd0 : phase[0] ? 2'd1 : 2'd2;
  assign dot = added_dots == '0 ? phase[2:0] : '0;
  assign large_bands = !TD830 && charset_q == video_pkg::Katakana;
  assign wide_cells = katakana && band < video_pkg::STATUS_BAND && !blank;
  assign ahead = x_q >= 10'd792 ? x_q - 10'd792 : x_q + 10'd8;
  assign coming_y = x_q < 10'd640 ? y_q : y_q == 10'd524 ? '0 : y_q + 1'b1;
  assign sampled_y = sample ? y_q : coming_y;
  assign band_lines = large_bands && band != video_pkg::LAMP_BAND ? 10'd22 : 10'd18;
  assign band_top = band == video_pkg::LAMP_BAND ? 10'd462
      : band == video_pkg::GAP_BAND ? 10'd462 - band_lines : 10'(band) * band_lines;

  always_comb begin
    if (live_q) begin
      assert (x_q < 10'd800 && y_q < 10'd525 && column < 7'd100);
      assert (blank == (column >= 7'd80 || band == video_pkg::NO_BAND));
      assert (sample == (x_q == 10'd640));
      assert (settle == (column == 7'd98));
      assert (ahead + 10'(added_dots) == 10'(column) * (wide_cells ? 10'd10 : 10'd8) + 10'(dot));
      if (wide_cells) assert (column < 7'd64);
      if (added_dots != '0) begin
        assert (phase[2:1] == '1 && (column == 7'd80 || (wide_cells && column != '0)));
      end

      if (coming_y >= 10'd480) begin
        assert (band == video_pkg::NO_BAND && 10'(line) == coming_y - 10'd480);
      end else begin
        assert (band < video_pkg::NO_BAND && 10'(line) < band_lines);
        assert (coming_y == band_top + 10'(line));
        if (large_bands) assert (band <= video_pkg::LAST_LARGE_BAND || band >= video_pkg::GAP_BAND);
        if (!large_bands && band == video_pkg::GAP_BAND) assert (line >= 7'd6);
      end
      if (sampled_y != 10'd480) assert (sampled.charset == charset_q);
      if (sampled_y < 10'd480 || sampled_y > 10'd481) assert (display.charset == charset_q);
      if (sampled_y < 10'd480 || y_q > 10'd481 || (y_q == 10'd481 && x_q > 10'd776)) begin
        assert (katakana == large_bands);
      end
    end
  end
endmodule
