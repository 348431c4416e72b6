// Powers up @TITLE@ with every register unknown.
// It fails unless every pin is known from the end of reset on, the line rests, and the first frame
// has the right number of lines, of the right length, and something to see.
`timescale 1ns / 1ps

module blockterm_tb;
  localparam real ClockNs = @CLOCK_NS@, DotNs = 39.722;
  localparam integer Video = @VIDEO@;  // VGA, or RS-170 at 60 or 50 Hz
  localparam integer LineDots = Video == 0 ? 800 : 1600;
  localparam integer FrameLines = Video == 0 ? 525 : Video == 1 ? 262 : 314;
  localparam integer ExtraPulses = Video == 0 ? 0 : 9;  // RS-170 halves the lines around its sync

  reg clk = 0, dot_clk = 0, rst = 1;
  wire [1:0] lamps, video;
  wire tone_n, txd, rts_n, dtr_n, hsync_n, vsync_n;

  always #(ClockNs / 2) clk = !clk;
  always #(DotNs / 2) dot_clk = !dot_clk;

  blockterm terminal (
      .clk_i(clk),
      .dot_clk_i(dot_clk),
      .rst_i(rst),
      .ps2_clk_i(1'b1),
      .ps2_data_i(1'b1),
      .lamps_o(lamps),
      .tone_n_o(tone_n),
      .rxd_i(1'b1),
      .txd_o(txd),
      .rx_clock_i(1'b1),
      .tx_clock_i(1'b1),
      .rts_n_o(rts_n),
      .dtr_n_o(dtr_n),
      .cts_n_i(1'b1),
      .dsr_n_i(1'b1),
      .carrier_n_i(1'b1),
      .video_o(video),
      .hsync_n_o(hsync_n),
      .vsync_n_o(vsync_n)
  );

  wire [9:0] outputs = {lamps, tone_n, txd, rts_n, dtr_n, video, hsync_n, vsync_n};

  always @(outputs, rst) begin
    if (!rst && ^outputs === 1'bx) $fatal(1, "FAIL: an output is unknown: %b", outputs);
    if (!rst && !txd) $fatal(1, "FAIL: the line does not rest");
  end

  integer dots = 0, lit_dots = 0, pulses = 0;

  always @(negedge hsync_n) pulses = pulses + 1;
  always @(negedge dot_clk) begin
    dots = dots + 1;
    if (video != 0) lit_dots = lit_dots + 1;
  end

  initial begin
    repeat (16) @(negedge clk);
    repeat (16) @(negedge dot_clk);
    rst = 0;

    @(posedge vsync_n) @(posedge dot_clk);
    dots = 0;
    lit_dots = 0;
    pulses = 0;
    @(posedge vsync_n) @(posedge dot_clk);
    if (dots != LineDots * FrameLines) $fatal(1, "FAIL: a frame of %0d dots", dots);
    if (pulses != FrameLines + ExtraPulses) $fatal(1, "FAIL: a frame of %0d sync pulses", pulses);
    if (lit_dots == 0) $fatal(1, "FAIL: the picture is black");
    $display("PASS: a frame of %0d lines, with %0d dots lit and no pin unknown", FrameLines,
             lit_dots);
    $finish;
  end

  initial #50_000_000 $fatal(1, "FAIL: no whole frame in 50 ms");
endmodule
