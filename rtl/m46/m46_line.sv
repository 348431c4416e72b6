// The serial line. The adapter carries eight bits, because each direction has its own parity.
module m46_line #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input logic clk_i,
    input logic rst_i,

    input logic [3:0] rate_i,
    input logic       external_clock_i,
    input logic       two_stop_bits_i,
    input logic       send_odd_i,
    input logic       send_mark_i,
    input logic       check_odd_i,
    input logic       check_even_i,

    input  logic clock_16x_i,
    input  logic rxd_i,
    output logic txd_o,

    input  logic       inhibit_i,  // drop what arrives, until the transmitter has come to rest
    output logic       received_o,
    output logic [6:0] code_o,
    output logic       damaged_o,

    input  logic       send_i,
    input  logic [6:0] code_i,
    output logic       taken_o,
    input  logic       break_i,
    output logic       sending_o,
    output logic       busy_o
);
  localparam logic [1:0] By1 = 2'd0, By16 = 2'd1, By64 = 2'd2;

  logic [8:0] divisor;
  logic [7:0] data;
  logic [2:0] inhibited_q, unused_flags;
  logic [1:0] divider;
  logic crystal_tick, clock, clock_q, bit_tick, full, framing_error, receiving;

  baud_generator #(.CLOCK_HZ(CLOCK_HZ)) baud_generator (
      .clk_i,
      .rst_i,
      .fast_crystal_i(1'b0),
      .tick_o(crystal_tick)
  );

  synchronizer clock_synchronizer (.clk_i, .sample_i(1'b1), .async_i(clock_16x_i), .sync_o(clock));

  always_comb begin
    case (rate_i)
      4'd0: {divisor, divider} = {9'd131, By64};
      4'd1: {divisor, divider} = {9'd384, By16};
      4'd2: {divisor, divider} = {9'd192, By16};
      4'd3: {divisor, divider} = {9'd96, By16};
      4'd4: {divisor, divider} = {9'd48, By16};
      4'd5: {divisor, divider} = {9'd32, By16};
      4'd6: {divisor, divider} = {9'd24, By16};
      4'd7: {divisor, divider} = {9'd12, By16};
      default: {divisor, divider} = {9'd6, By16};
    endcase
    if (external_clock_i) {divisor, divider} = {9'd8, By1};
  end

  acia acia (
      .clk_i,
      .rst_i,
      .tick_i(external_clock_i ? clock && !clock_q : crystal_tick),
      .divisor_i(divisor),
      .control_i({{2{break_i}}, 2'b10, !two_stop_bits_i, divider}),
      .bit_tick_o(bit_tick),
      .rxd_i,
      .loop_i(1'b0),
      .txd_o,
      .rx_busy_o(receiving),
      .rx_full_o(full),
      .rx_data_o(data),
      .rx_parity_error_o(unused_flags[0]),
      .rx_framing_error_o(framing_error),
      .rx_break_o(unused_flags[1]),
      .rx_overrun_o(unused_flags[2]),
      .rx_read_i(full),
      .tx_valid_i(send_i),
      .tx_data_i({send_mark_i || (^code_i ^ send_odd_i), code_i}),
      .tx_ready_o(taken_o),
      .tx_busy_o(sending_o)
  );

  // The inhibit outlasts the last stop bit, so that it does not end just as a character does.
  always_ff @(posedge clk_i) begin
    clock_q <= clock;
    if (rst_i) inhibited_q <= '0;
    else if (inhibit_i || (inhibited_q[0] && sending_o)) inhibited_q <= '1;
    else if (bit_tick) inhibited_q <= inhibited_q << 1;
  end

  assign received_o = full && !inhibited_q[2];
  assign code_o = data[6:0];
  assign damaged_o = (check_odd_i || check_even_i) && (framing_error || ^data != check_odd_i);
  assign busy_o = receiving || full || sending_o || inhibited_q[2];
endmodule
