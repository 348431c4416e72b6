// Beam position and sync, from a dot clock near 25.175 MHz. A line is 100 cells of 8 dots, of which
// 80 are seen. The position runs one cell ahead of the sync, for the character generator.
// A stretched cell lasts two dots longer, and 64 of those take the place of the 80.
// RS-170 draws the same picture at half the dot rate, on every other line, without interlace.
module raster #(
    parameter logic [1:0] STANDARD = 2'd0,  // video_pkg::standard_e
    parameter bit STRETCHES = 1             // 0 if stretch_i never comes
) (
    input logic clk_i,
    input logic rst_i,  // to the start of the vertical front porch

    input logic large_i,    // the bands are those for Katakana
    input logic stretch_i,  // this cell is stretched

    output logic       shift_o,     // the beam moves on with this clock edge
    output logic       step_o,      // and so does the position
    output logic [2:0] dot_o,
    output logic [6:0] column_o,
    output logic [4:0] band_o,      // video_pkg::band_e
    output logic [3:0] dot_row_o,   // from 0 within the band
    output logic       line_end_o,  // one step, early in the horizontal blanking
    output logic       band_end_o,  // this is the band's last line

    output logic hsync_n_o,  // RS-170: composite sync
    output logic vsync_n_o
);
  localparam bit Vga = STANDARD == video_pkg::VGA;
  localparam int BlankLines = Vga ? 45 : STANDARD == video_pkg::RS170_60HZ ? 22 : 74;
  localparam int FrontLines = Vga ? 10 : STANDARD == video_pkg::RS170_60HZ ? 4 : 30;
  localparam int SyncLines = Vga ? 2 : 3;

  // Dots, counted on the beam position: sync starts here, and these pulses are so long.
  localparam int SyncStart = Vga ? 640 + 16 + 8 : 640 + 32 + 8;
  localparam int SyncDots = Vga ? 96 : 59, EqualizingDots = 29, BroadDots = 341;

  logic [4:0] line_q;  // VGA lines into the band
  logic [6:0] blank_line_q;
  logic [1:0] pause_q;
  logic odd_clock_q, blanking;

  assign shift_o = Vga || odd_clock_q;
  assign step_o = shift_o && !(STRETCHES && pause_q[0]);
  assign dot_row_o = line_q[4:1];
  assign band_end_o = large_i && band_o != video_pkg::LAMP_BAND
      ? line_q == (Vga ? 5'd21 : 5'd20) : line_q == (Vga ? 5'd17 : 5'd16);
  assign blanking = band_o == video_pkg::NO_BAND;

  always_ff @(posedge clk_i) begin
    if (!Vga) odd_clock_q <= !odd_clock_q;
    if (STRETCHES && shift_o) pause_q <= stretch_i && dot_o == '1 ? 2'b11 : pause_q >> 1;
    if (step_o) begin
      if (line_end_o) begin
        line_end_o <= 1'b0;
        if (blanking) begin
          blank_line_q <= blank_line_q + 1'b1;
          if (blank_line_q == 7'(BlankLines - 1)) band_o <= video_pkg::FIRST_BAND;
        end else if (band_end_o) begin
          line_q <= band_o == video_pkg::STATUS_BAND ? 5'd6 : 5'd0;
          band_o <= large_i && band_o == video_pkg::LAST_LARGE_BAND
              ? video_pkg::GAP_BAND : band_o + 1'b1;
          blank_line_q <= '0;
        end else begin
          line_q <= line_q + (Vga ? 5'd1 : 5'd2);
        end
      end
      if (dot_o == '1) begin
        line_end_o <= column_o == 7'd80;
        column_o   <= column_o == 7'd99 ? '0 : column_o + 1'b1;
        if (stretch_i && column_o[5:0] == '1) column_o <= 7'd80;
      end
      dot_o <= dot_o + 1'b1;
    end
    if (rst_i) begin
      {odd_clock_q, pause_q, line_end_o, dot_o, line_q, blank_line_q} <= '0;
      column_o <= 7'd82;
      band_o   <= video_pkg::NO_BAND;
    end
  end

  function automatic logic in_lines(input int first, input int count);
    in_lines = blanking && blank_line_q >= 7'(first) && blank_line_q < 7'(first + count);
  endfunction

  if (Vga) begin : g_vga
    always_ff @(posedge clk_i) begin
      if (rst_i) begin
        {hsync_n_o, vsync_n_o} <= '1;
      end else if (dot_o == '1) begin
        if (column_o == 7'(SyncStart / 8 - 1)) hsync_n_o <= 1'b0;
        if (column_o == 7'((SyncStart + SyncDots) / 8 - 1)) hsync_n_o <= 1'b1;
        if (column_o == '0) vsync_n_o <= !in_lines(FrontLines, SyncLines);
      end
    end
  end else begin : g_composite
    // Around the vertical sync a pulse starts every half line.
    logic [8:0] pulse_q;
    logic broad_q, equalizing_q, line_start_q, half_line_q;

    always_ff @(posedge clk_i) begin
      broad_q <= in_lines(FrontLines, SyncLines);
      equalizing_q <= in_lines(FrontLines - 3, SyncLines + 6);
      if (step_o) begin
        line_start_q <= {column_o, dot_o} == 10'(SyncStart - 2);
        half_line_q  <= {column_o, dot_o} == 10'(SyncStart - 402) && equalizing_q;
        if (line_start_q || half_line_q) begin
          pulse_q   <= 9'(broad_q ? BroadDots : equalizing_q ? EqualizingDots : SyncDots);
          hsync_n_o <= 1'b0;
          vsync_n_o <= !broad_q;
        end else begin
          if (pulse_q == 9'd1) hsync_n_o <= 1'b1;
          pulse_q <= pulse_q - 1'b1;
        end
      end
      if (rst_i) {hsync_n_o, vsync_n_o, line_start_q, half_line_q} <= 4'b1100;
    end
  end
endmodule
