// Stands in for the iCE40's PLL. The bench drives PACKAGEPIN at the output's frequency.
module SB_PLL40_PAD #(
    parameter logic [3:0] DIVR = '0,
    parameter logic [6:0] DIVF = '0,
    parameter logic [2:0] DIVQ = '0,
    parameter logic [2:0] FILTER_RANGE = '0
) (
    input  logic PACKAGEPIN,
    input  logic RESETB,
    input  logic BYPASS,
    output logic PLLOUTGLOBAL,
    output logic LOCK
);
  logic [16:0] unused_settings;
  logic [7:0] cycles_q;

  assign unused_settings = {DIVR, DIVF, DIVQ, FILTER_RANGE};
  assign PLLOUTGLOBAL = PACKAGEPIN;
  assign LOCK = cycles_q[7];
  initial cycles_q = '0;
  always @(posedge PACKAGEPIN) if (RESETB && !BYPASS && !LOCK) cycles_q <= cycles_q + 1'b1;
endmodule
