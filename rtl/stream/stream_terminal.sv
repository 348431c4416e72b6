// The Burroughs B9351 and the Sanders 620, between which the options choose. Here is what must
// follow the pins and the time in every cycle, and the refresh; stream_core has the rest.
module stream_terminal #(
    parameter int CLOCK_HZ = 3_146_875,
    parameter bit SLEEP = 0  // as on sleep_control; for simulation
) (
    input logic clk_i,
    input logic rst_i,
    input logic dot_clk_i,
    input logic dot_rst_i,

    input logic [511:0] options_i,  // register 0080 is bits 7:0

    input  logic [7:0] key_code_i,
    input  logic       key_strobe_i,
    output logic [6:0] lamps_o,  // from bit 0: keyboard, receive, send, format, error, on line, and
                                 // the B9351's power or the Sanders's conversation

    // Data set
    input  logic rxd_i,
    output logic txd_o,
    input  logic rx_clock_i,
    input  logic tx_clock_i,
    output logic rts_o,
    output logic dtr_o,
    input  logic cts_i,
    input  logic dsr_i,
    input  logic carrier_i,

    output logic printer_txd_o,
    output logic busy_o,       // the terminal has something left to do or to send
    output logic text_lost_o,  // the text queue filled during this message

    output logic [1:0] video_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  stream_pkg::options_t      options;
  stream_pkg::link_options_t link_options;
  line_pkg::options_t        line_options;

  stream_options option_decoder (
      .registers_i(options_i),
      .options_o(options),
      .link_options_o(link_options),
      .line_options_o(line_options)
  );

  logic gated_clk, tick_3khz, tick_1khz;

  timebase #(.CLOCK_HZ(CLOCK_HZ)) timebase (
      .clk_i,
      .rst_i,
      .tick_3khz_o(tick_3khz),
      .tick_1khz_o(tick_1khz)
  );

  key_pkg::stroke_t stroke;
  logic key_down;

  key_repeat #(.DELAY_MS(100), .RATE_HZ(10)) key_repeat (
      .clk_i(gated_clk),
      .rst_i,
      .tick_3khz_i(tick_3khz),
      .code_i(key_code_i),
      .strobe_i(key_strobe_i),
      .stroke_o(stroke)
  );

  synchronizer strobe_synchronizer (
      .clk_i(gated_clk),
      .sample_i(1'b1),
      .async_i(key_strobe_i),
      .sync_o(key_down)
  );

  line_pkg::received_t    received;
  line_pkg::offer_t       offer;
  line_pkg::grant_t       grant;
  line_pkg::loop_result_t unused_loop_result;
  logic [2:0] line_pins;
  logic line_tick, line_working, dsr, unused_chain_cts;

  line_port #(.CLOCK_HZ(CLOCK_HZ)) line_port (
      .clk_i(gated_clk),
      .rst_i,
      .tick_1khz_i(tick_1khz),
      .options_i(line_options),
      .free_clk_i(clk_i),
      .tick_o(line_tick),
      .line_pins_o(line_pins),
      .working_o(line_working),
      .received_o(received),
      .hunt_i(1'b0),
      .offer_i(offer),
      .grant_o(grant),
      .loop_test_i(1'b0),
      .loop_result_o(unused_loop_result),
      .rxd_i,
      .txd_o,
      .rx_clock_i,
      .tx_clock_i,
      .rts_o,
      .dtr_o,
      .cts_i,
      .dsr_i,
      .carrier_i,
      .chain_txd_i(1'b1),
      .chain_rts_i(1'b0),
      .chain_cts_o(unused_chain_cts)
  );

  synchronizer dsr_synchronizer (
      .clk_i(gated_clk), .sample_i(1'b1), .async_i(dsr_i), .sync_o(dsr)
  );

  line_pkg::printer_timing_t printer_timing;
  logic printer_tick;

  printer_clock #(.CLOCK_HZ(CLOCK_HZ)) printer_clock (
      .clk_i, .timing_i(printer_timing), .bit_tick_o(printer_tick)
  );

  logic waking_tick, core_working, working;

  assign waking_tick = tick_3khz || line_tick || printer_tick;
  assign working = printer_tick || stroke.struck || line_working || core_working;

  sleep_control #(.SLEEP(SLEEP), .PIN_BITS(12), .OPTION_BITS(512)) sleep (
      .clk_i,
      .rst_i,
      .tick_i(waking_tick),
      .line_pins_i(line_pins),
      .pins_i({key_strobe_i, key_code_i, cts_i, dsr_i, carrier_i}),
      .options_i,
      .working_i(working),
      .gated_clk_o(gated_clk)
  );

  stream_pkg::display_t display;
  logic       refresh_read;
  logic [9:0] refresh_address;
  logic [6:0] refresh_word;

  stream_core core (
      .clk_i(gated_clk),
      .rst_i,
      .tick_3khz_i(tick_3khz),
      .tick_1khz_i(tick_1khz),
      .options_i(options),
      .link_options_i(link_options),
      .stroke_i(stroke),
      .key_down_i(key_down),
      .received_i(received),
      .offer_o(offer),
      .grant_i(grant),
      .dtr_i(dtr_o),
      .dsr_i(dsr),
      .printer_timing_o(printer_timing),
      .printer_tick_i(printer_tick),
      .working_o(core_working),
      .printer_txd_o,
      .lamps_o,
      .busy_o,
      .text_lost_o,
      .display_o(display),
      .dot_clk_i,
      .refresh_read_i(refresh_read),
      .refresh_address_i(refresh_address),
      .refresh_word_o(refresh_word)
  );

  stream_refresh refresh (
      .dot_clk_i,
      .dot_rst_i,
      .display_i(display),
      .read_o(refresh_read),
      .address_o(refresh_address),
      .word_i(refresh_word),
      .level_o(video_o),
      .hsync_n_o,
      .vsync_n_o
  );
endmodule
