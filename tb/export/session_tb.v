// A session with an exported terminal in a four-state simulator: power-up from all X, keys, a line
// transaction, and a whole frame of the page that these leave. No output may ever be unknown.
`timescale 1ns / 1ps

module session_tb;
  parameter SERIES = "td820";
  parameter CLOCK_HZ = 3146875;

  localparam real ClockNs = 1e9 / CLOCK_HZ, DotNs = 39.722, BitNs = 1e9 / 9600, Ps2HalfNs = 30_000;
  localparam [7:0] SOH = 1, STX = 2, ETX = 3, EOT = 4, ENQ = 5, ACK = 6, HT = 9, DEL = 127;
  localparam [7:0] KeyG = 8'h34, KeyXmt = 8'h0C, KeyUp = 8'hF0;  // scan codes
  localparam MostCharacters = 24;

  // The dot clock takes most of the time, so it stands still through the transaction.
  reg clk = 0, dot_clk = 0, drawing = 1, rst = 1, ps2_clk = 1, ps2_data = 1, rxd = 1;
  wire [1:0] lamps, video;
  wire tone_n, txd, rts_n, dtr_n, hsync_n, vsync_n;

  always #(ClockNs / 2) clk = !clk;
  always wait (drawing) #(DotNs / 2) dot_clk = !dot_clk;

  blockterm terminal (
      .clk_i(clk),
      .dot_clk_i(dot_clk),
      .rst_i(rst),
      .ps2_clk_i(ps2_clk),
      .ps2_data_i(ps2_data),
      .lamps_o(lamps),
      .tone_n_o(tone_n),
      .rxd_i(rxd),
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
    if (!rst && ^outputs === 1'bx) $fatal(1, "an output is unknown: %b", outputs);
  end

  // The characters since the last answer, the latest lowest
  reg [8*MostCharacters-1:0] heard = 0;

  always @(negedge txd) begin : listen
    reg [7:0] word;
    if (!rst) begin
      #(BitNs / 2);
      repeat (8) #BitNs word = {txd, word[7:1]};
      if (^word) $fatal(1, "%h has odd parity", word);
      #BitNs heard = {heard, 1'b0, word[6:0]};
    end
  end

  task exchange(input [8*MostCharacters-1:0] text, input [8*MostCharacters-1:0] answer);
    integer i;
    reg [9:0] frame;
    begin
      for (i = MostCharacters - 1; i >= 0; i = i - 1) begin
        frame = {1'b1, ^text[8*i+:7], text[8*i+:7], 1'b0};
        if (text[8*i+:8] != 0) repeat (10) #BitNs {frame, rxd} = {1'b0, frame};
      end
      wait (heard == answer) #(2 * BitNs) heard = 0;
    end
  endtask

  task scan(input [7:0] code);
    reg [10:0] frame;
    begin
      frame = {1'b1, ~^code, code, 1'b0};
      repeat (11) begin
        {frame, ps2_data} = {1'b0, frame};
        #Ps2HalfNs ps2_clk = 0;
        #Ps2HalfNs ps2_clk = 1;
      end
      #(4 * Ps2HalfNs);
    end
  endtask

  task strike(input [7:0] code);
    begin
      scan(code);
      scan(KeyUp);
      scan(code);
    end
  endtask

  integer lit_dots = 0;
  always @(negedge dot_clk) if (video != 0) lit_dots = lit_dots + 1;

  initial begin
    repeat (16) @(negedge clk);
    repeat (16) @(negedge dot_clk);
    rst = 0;
    drawing = 0;
    if (SERIES == "td830") #30_000_000;  // the confidence test
    else #1_000_000;

    strike(KeyG);
    if (SERIES == "m46") begin
      exchange("", "G");
      exchange({"HELLO", 8'h6D}, {"z", DEL});
    end else if (SERIES == "sanders620") begin
      strike(KeyXmt);
      exchange({EOT, SOH, "1", HT, " "}, {STX, "1", HT, "G", ETX, "|"});
      exchange(ACK, EOT);
      exchange({EOT, SOH, "1", HT, "@"}, ACK);
      exchange({STX, "HELLO", ETX, "A"}, ACK);
    end else begin
      strike(KeyXmt);
      if (SERIES == "td830") exchange({EOT, "1Ap", ENQ}, {SOH, "1A", STX, "******g", ETX, 8'h16});
      else if (SERIES == "b9351") exchange({EOT, "1Ap", ENQ}, {SOH, "1A", STX, "G", ETX, "6"});
      else exchange({EOT, "1Ap", ENQ}, {SOH, "1A", STX, "g", ETX, 8'h16});
      exchange(ACK, EOT);
      exchange({EOT, "1Aq", ENQ}, ACK);
      exchange({SOH, "1A", STX, "HELLO", ETX, "3"}, ACK);
    end

    drawing = 1;
    repeat (2) @(posedge vsync_n);
    if (lit_dots == 0) $fatal(1, "the picture is black");
    $display("PASS after %0d ms", $time / 1_000_000);
    $finish;
  end

  initial #150_000_000 $fatal(1, "the session is stuck, having heard %h", heard);
endmodule
