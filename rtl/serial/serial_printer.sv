// A printer's serial line: seven bits, even parity, and two stop bits at 110 bit/s, else one.
module serial_printer #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input logic clk_i,
    input logic rst_i,  // may be held between jobs, once busy_o is low

    input logic [3:0] rate_i,  // 110, 150, 200, 600, 1200, 2400, 4800, 9600; from 8 on, 300

    // As in acia_transmitter
    input  logic       valid_i,
    input  logic [6:0] char_i,
    output logic       ready_o,
    output logic       busy_o,
    output logic       txd_o
);
  localparam int CrystalHz = 921_600;  // baud_generator ticks twice in each of its cycles

  logic [14:0] half_bit_ticks;
  logic tick, bit_tick, two_stop_bits;

  assign two_stop_bits = rate_i == '0;

  always_comb begin
    case (rate_i)
      4'd0: half_bit_ticks = 15'(CrystalHz / 110);
      4'd1: half_bit_ticks = 15'(CrystalHz / 150);
      4'd2: half_bit_ticks = 15'(CrystalHz / 200);
      4'd3: half_bit_ticks = 15'(CrystalHz / 600);
      4'd4: half_bit_ticks = 15'(CrystalHz / 1200);
      4'd5: half_bit_ticks = 15'(CrystalHz / 2400);
      4'd6: half_bit_ticks = 15'(CrystalHz / 4800);
      4'd7: half_bit_ticks = 15'(CrystalHz / 9600);
      default: half_bit_ticks = 15'(CrystalHz / 300);
    endcase
  end

  baud_generator #(.CLOCK_HZ(CLOCK_HZ)) baud_generator (
      .clk_i,
      .rst_i,
      .fast_crystal_i(1'b0),
      .tick_o(tick)
  );

  bit_timer timer (
      .clk_i,
      .restart_i(rst_i),
      .tick_i(tick),
      .half_bit_ticks_i(half_bit_ticks),
      .middle_o(bit_tick)
  );

  acia_transmitter transmitter (
      .clk_i,
      .rst_i,
      .bit_tick_i(bit_tick),
      .eight_bits_i(1'b0),
      .has_parity_i(1'b1),
      .odd_parity_i(1'b0),
      .two_stop_bits_i(two_stop_bits),
      .valid_i,
      .data_i({1'b0, char_i}),
      .ready_o,
      .busy_o,
      .txd_o
  );
endmodule
