// Beam position and sync, from a dot clock near 25.175 MHz. A line is 100 cells of 8 dots, of which
// 80 are seen. The position runs one cell ahead of the sync, for the character generator.
// A stretched cell lasts two dots longer, and 64 of those take the place of the 80.
// RS-170 draws the same picture at half the dot rate, on every other line, without interlace.
//
// All but the phase changes once a cell, with the step that ends dot 7. A line's cells are:
//
//   column  0 ... 79  80        81      ...  98      99
//           seen      line_end  sample       settle  line_start
module raster #(
    parameter logic [1:0] STANDARD = 2'd0,  // video_pkg::standard_e
    parameter bit STRETCHES = 1             // 0 if large_i never comes
) (
    input logic clk_i,
    input logic rst_i,  // to the start of the vertical front porch

    input logic large_i,  // Katakana: the bands are higher, and the page's cells are stretched

    // The position
    output logic                         step_o,         // it moves on with this clock edge
    output logic [(STRETCHES ? 4 : 3):0] phase_o,        // video_pkg::phase_e; more in a stretch
    output logic [6:0]                   column_o,       // the cell within the line
    output logic [4:0]                   band_o,         // video_pkg::band_e
    output logic [3:0]                   dot_row_o,      // from 0 within the band
    output logic                         second_line_o,  // of the dot row's two in VGA

    // The horizontal blanking, in order
    output logic line_end_o,    // one cell, after which the position is in the next line
    output logic band_end_o,    // with line_end_o: that was the band's last line
    output logic sample_o,      // one step, to take what the next line will show
    output logic settle_o,      // one cell, to work out what holds for all of that line
    output logic line_start_o,  // the cell before column 0

    output logic hsync_n_o,  // RS-170: composite sync
    output logic vsync_n_o
);
  localparam bit Vga = STANDARD == video_pkg::VGA;

  // A phase has the dot, above it a bit for the blanking, and above that one for a stretch, which
  // repeats dots 6 and 7.
  localparam int PhaseBits = STRETCHES ? 5 : 4;
  localparam logic [2:0] LastDot = 3'd7;
  localparam logic [PhaseBits-1:0] Blank = PhaseBits'(video_pkg::FirstBlankPhase);
  localparam logic [PhaseBits-1:0] Stretch = PhaseBits'(16 + 6);

  // Cells of a line
  localparam logic [6:0] LastSeenColumn = 7'd79, LastStretchedColumn = 7'd63;
  localparam logic [6:0] FirstBlankColumn = 7'd80, ResetColumn = 7'd82;
  localparam logic [6:0] SettleColumn = 7'd98, LastColumn = 7'd99;

  // Dots, counted on the beam position: sync starts here, and these pulses are so long.
  localparam int SyncStart = Vga ? 640 + 16 + 8 : 640 + 32 + 8;
  localparam int SyncDots = Vga ? 96 : 59, EqualizingDots = 29, BroadDots = 341;
  localparam int HalfLineDots = 400;

  // Lines of a band. The gap is the shorter because it starts late.
  localparam int RowLines = Vga ? 2 : 1;  // for each row of dots
  localparam int BandLines = 9 * RowLines, LargeBandLines = 11 * RowLines;
  localparam int FirstGapLine = 3 * RowLines;

  // Lines of the vertical blanking
  localparam int BlankLines = Vga ? 45 : STANDARD == video_pkg::RS170_60HZ ? 22 : 74;
  localparam int FrontLines = Vga ? 10 : STANDARD == video_pkg::RS170_60HZ ? 4 : 30;
  localparam int SyncLines = Vga ? 2 : 3;
  localparam int EqualizingLines = 3;  // on each side of RS-170's sync

  logic [6:0] line_q;  // within the band, or the vertical blanking
  logic odd_clock_q, sample_q;
  logic vga_hsync_n_q, vga_vsync_n_q;

  assign step_o = Vga || odd_clock_q;
  assign dot_row_o = Vga ? line_q[4:1] : line_q[3:0];
  assign second_line_o = Vga && line_q[0];
  assign line_end_o = column_o == FirstBlankColumn;
  assign sample_o = step_o && sample_q;
  assign line_start_o = column_o == LastColumn;

  function automatic logic is_stretched(input logic [4:0] band);
    is_stretched = STRETCHES && large_i && band < video_pkg::STATUS_BAND;
  endfunction

  function automatic logic [6:0] last_line_of(input logic [4:0] band);
    if (band == video_pkg::NO_BAND) last_line_of = 7'(BlankLines - 1);
    else if (large_i && band != video_pkg::LAMP_BAND) last_line_of = 7'(LargeBandLines - 1);
    else last_line_of = 7'(BandLines - 1);
  endfunction

  function automatic logic [4:0] band_after(input logic [4:0] band);
    if (band == video_pkg::NO_BAND) band_after = video_pkg::FIRST_BAND;
    else if (large_i && band == video_pkg::LAST_LARGE_BAND) band_after = video_pkg::GAP_BAND;
    else band_after = band + 1'b1;
  endfunction

  // Whether the beam is in these lines of the vertical blanking.
  function automatic logic in_lines(input int first, input int lines);
    in_lines = band_o == video_pkg::NO_BAND && line_q >= 7'(first) && line_q < 7'(first + lines);
  endfunction

  // Each register is read above the place where it is written, which spares a simulator from
  // keeping its old value in every dot.
  always_ff @(posedge clk_i) begin : move_on
    logic line_ends;  // column_o is written above the place that needs this

    if (!Vga) odd_clock_q <= !odd_clock_q;
    if (step_o) begin
      sample_q <= 1'b0;
      if (phase_o[2:0] != LastDot) begin
        phase_o <= phase_o + 1'b1;
      end else if (STRETCHES && phase_o[PhaseBits-1]) begin
        phase_o <= phase_o & Blank;
      end else begin
        if (!phase_o[3]) begin
          if (is_stretched(band_o)) begin
            phase_o <= column_o == LastStretchedColumn ? Stretch | Blank : Stretch;
          end else begin
            phase_o <= column_o == LastSeenColumn ? Blank : '0;
          end
        end else begin
          phase_o  <= column_o == LastColumn && band_o != video_pkg::NO_BAND ? '0 : Blank;
          settle_o <= column_o == SettleColumn - 1'b1;
          if (column_o == 7'(SyncStart / 8 - 1)) vga_hsync_n_q <= 1'b0;
          if (column_o == 7'((SyncStart + SyncDots) / 8 - 1)) vga_hsync_n_q <= 1'b1;
          if (column_o == '0) vga_vsync_n_q <= !in_lines(FrontLines, SyncLines);
          if (column_o == LastColumn) band_end_o <= line_q == last_line_of(band_o);
        end
        line_ends = column_o == FirstBlankColumn;
        column_o <= column_o == LastColumn ? '0
            : column_o == LastStretchedColumn && is_stretched(band_o) ? FirstBlankColumn
            : column_o + 1'b1;
        if (line_ends) begin
          sample_q <= 1'b1;
          if (line_q != last_line_of(band_o)) begin
            line_q <= line_q + 1'b1;
          end else begin
            line_q <= band_o == video_pkg::STATUS_BAND ? 7'(FirstGapLine) : '0;
            band_o <= band_after(band_o);
          end
        end
      end
    end
    if (rst_i) begin
      odd_clock_q <= 1'b0;
      phase_o <= Blank;
      column_o <= ResetColumn;
      line_q <= '0;
      band_o <= video_pkg::NO_BAND;
      sample_q <= 1'b0;
      settle_o <= 1'b0;
      vga_hsync_n_q <= 1'b1;
      vga_vsync_n_q <= 1'b1;
    end
  end

  if (Vga) begin : g_vga
    assign hsync_n_o = vga_hsync_n_q;
    assign vsync_n_o = vga_vsync_n_q;
  end else begin : g_composite
    // Around the vertical sync a pulse starts every half line.
    logic [8:0] pulse_q;  // dots until it ends
    logic broad_q, equalizing_q, line_start_q, half_line_q, unused_vga;

    assign unused_vga = vga_hsync_n_q ^ vga_vsync_n_q;

    always_ff @(posedge clk_i) begin
      broad_q <= in_lines(FrontLines, SyncLines);
      equalizing_q <= in_lines(FrontLines - EqualizingLines, SyncLines + 2 * EqualizingLines);
      if (step_o) begin
        line_start_q <= {column_o, phase_o[2:0]} == 10'(SyncStart - 2);
        half_line_q  <= equalizing_q
            && {column_o, phase_o[2:0]} == 10'(SyncStart - 2 - HalfLineDots);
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
  // The position stays inside the frame, and no cell is seen in a blanking.
  `ASSERT(PositionInFrame, column_o <= LastColumn && band_o <= video_pkg::NO_BAND)
  `ASSERT(SeenInPicture, phase_o[3] || (column_o <= LastSeenColumn && band_o < video_pkg::NO_BAND))

  // The vertical sync keeps out of the picture.
  `ASSERT(VsyncInBlanking, vsync_n_o || band_o == video_pkg::NO_BAND)
`endif
endmodule
