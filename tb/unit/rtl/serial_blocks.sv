// The ACIA with a baud generator for each board's clock, the USRT and the modem control, side by side.
module serial_blocks (
    input logic clk_i,
    input logic rst_i,

    // Both adapters
    input logic       rxd_i,
    input logic       tx_valid_i,
    input logic [7:0] tx_data_i,

    // ACIA
    input  logic [1:0] crystal_i,  // which generator; 3 ticks in every cycle
    input  logic       fast_crystal_i,
    input  logic [8:0] divisor_i,
    input  logic [6:0] control_i,
    input  logic       rx_read_i,
    output logic       bit_tick_o,
    output logic       txd_o,
    output logic       rx_busy_o,
    output logic       rx_full_o,
    output logic [7:0] rx_data_o,
    output logic       rx_parity_error_o,
    output logic       rx_framing_error_o,
    output logic       rx_break_o,
    output logic       rx_overrun_o,
    output logic       tx_ready_o,
    output logic       tx_busy_o,

    // USRT
    input  logic [7:0] syn_i,
    input  logic       rx_clock_i,
    input  logic       tx_clock_i,
    input  logic       hunt_i,
    input  logic       tx_fill_i,
    output logic       usrt_bit_tick_o,
    output logic       usrt_txd_o,
    output logic       usrt_valid_o,
    output logic [7:0] usrt_data_o,
    output logic       usrt_ready_o,
    output logic       usrt_busy_o,

    // Modem control
    input  logic       tick_1khz_i,
    input  logic       bit_tick_i,
    input  logic       direct_i,
    input  line_pkg::cts_source_e cts_source_i,
    input  logic [8:0] cts_delay_ms_i,
    input  logic       request_i,
    input  logic       hold_chain_i,
    input  logic       hang_up_i,
    input  logic       txd_i,
    input  logic       cts_i,
    input  logic       dsr_i,
    input  logic       carrier_i,
    input  logic       chain_txd_i,
    input  logic       chain_rts_i,
    output logic       granted_o,
    output logic       can_receive_o,
    output logic       chain_wants_line_o,
    output logic       modem_txd_o,
    output logic       rts_o,
    output logic       dtr_o,
    output logic       chain_cts_o
);
  logic [3:0] ticks;
  assign ticks[3] = 1'b1;

  baud_generator #(.CLOCK_HZ(3_146_875)) nominal (.tick_o(ticks[0]), .*);
  baud_generator #(.CLOCK_HZ(3_140_625)) icebreaker (.tick_o(ticks[1]), .*);
  baud_generator #(.CLOCK_HZ(3_125_000)) olimex (.tick_o(ticks[2]), .*);

  acia acia (.tick_i(ticks[crystal_i]), .loop_i(1'b0), .*);

  usrt usrt (
      .loop_i(1'b0),
      .bit_tick_o(usrt_bit_tick_o),
      .txd_o(usrt_txd_o),
      .rx_valid_o(usrt_valid_o),
      .rx_data_o(usrt_data_o),
      .tx_ready_o(usrt_ready_o),
      .tx_busy_o(usrt_busy_o),
      .*
  );

  modem_control modem_control (.txd_o(modem_txd_o), .*);
endmodule
