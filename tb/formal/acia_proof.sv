// With its transmit pin wired to its receive pin, or looped inside, the ACIA delivers any data that
// is offered at any time, in each of its eight formats, without an error flag.
module acia_proof (
    input logic       clk_i,
    input logic [2:0] format_i,
    input logic       loop_i,
    input logic       valid_i,
    input logic [7:0] data_i
);
  localparam int BitCycles = 10, LongestFrame = 11;

  logic [7:0] received_data;
  logic [3:0] errors;
  logic [2:0] resets_q, format_q;
  logic live, loop_q, line, tick, ready, full, sending, eight_bits, unused_rx_busy;

  assign live = resets_q[2];
  assign eight_bits = format_q[2];

  initial resets_q = '0;
  always @(posedge clk_i) begin
    if (!live) resets_q <= resets_q + 1'b1;
    if (resets_q == '0) {format_q, loop_q} <= {format_i, loop_i};
  end

  acia acia (
      .clk_i, .rst_i(!live), .tick_i(1'b1), .divisor_i(9'(BitCycles / 2)),
      .control_i({2'b00, format_q, 2'b00}), .bit_tick_o(tick),
      .txd_o(line), .rxd_i(line), .loop_i(loop_q),
      .rx_busy_o(unused_rx_busy), .rx_full_o(full), .rx_data_o(received_data), .rx_read_i(full),
      .rx_parity_error_o(errors[0]), .rx_framing_error_o(errors[1]), .rx_break_o(errors[2]),
      .rx_overrun_o(errors[3]),
      .tx_valid_i(valid_i), .tx_data_i(data_i), .tx_ready_o(ready), .tx_busy_o(sending)
  );

  delivery_check #(.DEADLINE(8'(LongestFrame * BitCycles))) delivery (
      .clk_i, .live_i(live),
      .sent_i(valid_i && ready), .sent_data_i({eight_bits && data_i[7], data_i[6:0]}),
      .received_i(full), .received_data_i(received_data)
  );

  always_comb begin
    if (live && full) begin
      no_error_is_flagged: assert (errors == '0);

      next_follows_without_a_gap: cover (valid_i && ready);
      longest_frame_arrives: cover (tick && format_q == 3'b111 && received_data[7]);
    end
  end

  // Lemmas, for the last cycle of each bit. By then the receiver has sampled it.
  typedef enum logic [2:0] {WAIT_MARK, IDLE, START, DATA, PARITY, STOP} state_e;

  wire [14:0] tx_ticks = acia.tx_timer.remaining_q;
  wire tx_second_half = acia.tx_timer.second_half_q;
  wire [8:0] tx_shift = acia.transmitter.shift_q;
  wire [3:0] bits_left = acia.transmitter.bits_left_q;
  wire [14:0] rx_ticks = acia.receiver.timer.remaining_q;
  wire rx_second_half = acia.receiver.timer.second_half_q;
  wire rx_middle = acia.receiver.middle;
  wire [2:0] state = acia.receiver.state_q;
  wire [7:0] rx_shift = acia.receiver.shift_q;
  wire [2:0] rx_count = acia.receiver.count_q;
  wire rx_parity = acia.receiver.parity_q;
  wire first_sample = acia.rxd_synchronizer.first_q;
  wire second_sample = acia.rxd;
  wire [1:0] pending = delivery.pending_q;
  wire [7:0] char = delivery.oldest_q;
  wire [7:0] age = delivery.oldest_age_q;

  logic [8:0] frame;  // after the start bit
  logic [3:0] data_bits, stop_index, last_index, index;  // the start bit's index is 0
  logic has_parity, parity, in_frame;

  assign has_parity = format_q[2:1] != 2'b10;
  assign parity = !has_parity || (^char ^ format_q[0]);
  assign frame = eight_bits ? {parity, char} : {1'b1, parity, char[6:0]};
  assign data_bits = eight_bits ? 4'd8 : 4'd7;
  assign stop_index = data_bits + 4'(has_parity) + 1'b1;
  assign last_index = stop_index + 4'(format_q[2:1] == 2'b00 || format_q == 3'b100);
  assign index = last_index - bits_left;
  assign in_frame = index < stop_index;

  always_comb begin
    if (live) begin
      assert (tx_ticks != '0 && tx_ticks <= 15'(BitCycles / 2));
      assert (tick == (tx_second_half && tx_ticks == 15'(BitCycles / 2)));
    end
    if (live && tick) begin
      assert (bits_left <= last_index && (sending || bits_left == '0) && !errors[3]);
      assert (first_sample == line && second_sample == line && pending == 2'(in_frame || full));
      if (pending != '0) assert (age == (8'(index) + 1'b1) * 8'(BitCycles));
      if (in_frame) begin
        assert (!full && (eight_bits || !char[7]) && tx_shift == ~(~frame >> index));
        assert (!rx_middle && rx_second_half && rx_ticks == (loop_q ? 15'd2 : 15'd4));
        assert (state == (index < data_bits ? DATA : index + 1'b1 < stop_index ? PARITY : STOP));
        if (index < data_bits) assert (4'(rx_count) == data_bits - 1'b1 - index);
        if (index <= data_bits) begin
          assert (rx_shift >> (4'd8 - index) == (char & ~(8'hFF << index)));
          assert (rx_parity == (format_q[0] ^ (^(char & ~(8'hFF << index)))));
        end else begin
          assert (rx_shift >> (4'd8 - data_bits) == char && !rx_parity);
        end
      end else begin
        assert (line && (bits_left == '0 || tx_shift[0]) && state == (full ? WAIT_MARK : IDLE));
        assert (full == (sending && index == stop_index && !loop_q));
      end
    end
  end
endmodule
