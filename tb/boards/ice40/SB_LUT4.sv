// The iCE40's look-up table. Yosys's model, a tree of multiplexers, makes far more C++ to compile.
module SB_LUT4 #(
    parameter logic [15:0] LUT_INIT = '0
) (
    output logic O,
    input  logic I0,
    input  logic I1,
    input  logic I2,
    input  logic I3
);
  assign O = LUT_INIT[{I3, I2, I1, I0}];
endmodule
