// The bit rate of a serial_printer. It is apart from that, so that a core can sleep between bits.
module printer_clock #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input  logic                      clk_i,
    input  line_pkg::printer_timing_t timing_i,
    output logic                      bit_tick_o
);
  localparam int CrystalHz = 921_600;  // baud_generator ticks twice in each of its cycles

  logic [14:0] half_bit_ticks;
  logic tick;

  always_comb begin
    case (timing_i.rate)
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
      .rst_i(!timing_i.run),
      .fast_crystal_i(1'b0),
      .tick_o(tick)
  );

  bit_timer timer (
      .clk_i,
      .restart_i(!timing_i.run),
      .tick_i(tick),
      .half_bit_ticks_i(half_bit_ticks),
      .middle_o(bit_tick_o)
  );
endmodule
