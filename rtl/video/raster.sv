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
    output logic [2:0] dot_o,       // within the cell
    output logic [6:0] column_o,    // the cell within the line
    output logic [4:0] band_o,      // video_pkg::band_e
    output logic [3:0] dot_row_o,   // from 0 within the band
    output logic       line_end_o,  // one step, early in the horizontal blanking
    output logic       band_end_o,  // this is the band's last line

    output logic hsync_n_o,  // RS-170: composite sync
    output logic vsync_n_o
);
  localparam bit Vga = STANDARD == video_pkg::VGA;

  // Cells of a line
  localparam logic [6:0] FirstBlankColumn = 7'd80, ResetColumn = 7'd82, LastColumn = 7'd99;
  localparam logic [5:0] LastStretchedColumn = 6'd63;

  // Dots, counted on the beam position: sync starts here, and these pulses are so long.
  localparam int SyncStart = Vga ? 640 + 16 + 8 : 640 + 32 + 8;
  localparam int SyncDots = Vga ? 96 : 59, EqualizingDots = 29, BroadDots = 341;
  localparam int HalfLineDots = 400;

  // VGA lines of a band. The gap is the shorter because it starts late.
  localparam logic [4:0] LineStep = Vga ? 5'd1 : 5'd2;
  localparam logic [4:0] LastLine = 5'd18 - LineStep, LastLargeLine = 5'd22 - LineStep;
  localparam logic [4:0] FirstGapLine = 5'd6;

  // Lines of the vertical blanking
  localparam int BlankLines = Vga ? 45 : STANDARD == video_pkg::RS170_60HZ ? 22 : 74;
  localparam int FrontLines = Vga ? 10 : STANDARD == video_pkg::RS170_60HZ ? 4 : 30;
  localparam int SyncLines = Vga ? 2 : 3;
  localparam int EqualizingLines = 3;  // on each side of RS-170's sync

  logic [4:0] line_q;   // VGA lines into the band
  logic [6:0] blank_line_q;
  logic [1:0] pause_q;  // a one for each dot that a stretched cell still has to wait
  logic odd_clock_q, blanking;

  assign shift_o = Vga || odd_clock_q;
  assign step_o = shift_o && !(STRETCHES && pause_q[0]);
  assign dot_row_o = line_q[4:1];
  assign band_end_o = large_i && band_o != video_pkg::LAMP_BAND
      ? line_q == LastLargeLine : line_q == LastLine;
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
          line_q <= band_o == video_pkg::STATUS_BAND ? FirstGapLine : '0;
          band_o <= large_i && band_o == video_pkg::LAST_LARGE_BAND
              ? video_pkg::GAP_BAND : band_o + 1'b1;
          blank_line_q <= '0;
        end else begin
          line_q <= line_q + LineStep;
        end
      end
      if (dot_o == '1) begin
        line_end_o <= column_o == FirstBlankColumn;
        column_o   <= column_o == LastColumn ? '0 : column_o + 1'b1;
        if (stretch_i && column_o[5:0] == LastStretchedColumn) column_o <= FirstBlankColumn;
      end
      dot_o <= dot_o + 1'b1;
    end
    if (rst_i) begin
      odd_clock_q <= 1'b0;
      pause_q <= '0;
      dot_o <= '0;
      column_o <= ResetColumn;
      line_end_o <= 1'b0;
      line_q <= '0;
      band_o <= video_pkg::NO_BAND;
      blank_line_q <= '0;
    end
  end

  // Whether the beam is in these lines of the vertical blanking.
  function automatic logic in_lines(input int first, input int count);
    in_lines = blanking && blank_line_q >= 7'(first) && blank_line_q < 7'(first + count);
  endfunction

  if (Vga) begin : g_vga
    always_ff @(posedge clk_i) begin
      if (rst_i) begin
        hsync_n_o <= 1'b1;
        vsync_n_o <= 1'b1;
      end else if (dot_o == '1) begin
        if (column_o == 7'(SyncStart / 8 - 1)) hsync_n_o <= 1'b0;
        if (column_o == 7'((SyncStart + SyncDots) / 8 - 1)) hsync_n_o <= 1'b1;
        if (column_o == '0) vsync_n_o <= !in_lines(FrontLines, SyncLines);
      end
    end
  end else begin : g_composite
    // Around the vertical sync a pulse starts every half line.
    logic [8:0] pulse_q;  // dots until it ends
    logic broad_q, equalizing_q, line_start_q, half_line_q;

    always_ff @(posedge clk_i) begin
      broad_q <= in_lines(FrontLines, SyncLines);
      equalizing_q <= in_lines(FrontLines - EqualizingLines, SyncLines + 2 * EqualizingLines);
      if (step_o) begin
        line_start_q <= {column_o, dot_o} == 10'(SyncStart - 2);
        half_line_q  <= {column_o, dot_o} == 10'(SyncStart - 2 - HalfLineDots) && equalizing_q;
        if (line_start_q || half_line_q) begin
          pulse_q   <= 9'(broad_q ? BroadDots : equalizing_q ? EqualizingDots : SyncDots);
          hsync_n_o <= 1'b0;
          vsync_n_o <= !broad_q;
        end else begin
          if (pulse_q == 9'd1) hsync_n_o <= 1'b1;
          pulse_q <= pulse_q - 1'b1;
        end
      end
      if (rst_i) begin
        hsync_n_o <= 1'b1;
        vsync_n_o <= 1'b1;
        line_start_q <= 1'b0;
        half_line_q <= 1'b0;
      end
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The position stays inside the frame, and a line ends only in its blanking.
  `ASSERT(PositionInFrame, column_o <= LastColumn && band_o <= video_pkg::NO_BAND)
  `ASSERT(LineEndsInBlanking, !line_end_o || column_o > FirstBlankColumn)

  // The vertical sync keeps out of the picture.
  `ASSERT(VsyncInBlanking, vsync_n_o || blanking)
`endif
endmodule
