// The Interdata M46-102. Here is what must follow the pins and the time in every cycle, and the
// refresh; m46_core has the rest. Resets and options are synchronous, and the core behaves the same
// while the dot clock stands still.
module m46_terminal #(
    parameter int CLOCK_HZ = 3_146_875,
    parameter logic [1:0] VIDEO = 2'd0,  // video_pkg::standard_e
    parameter bit SLEEP = 0              // as on sleep_control; for simulation
) (
    input logic clk_i,
    input logic rst_i,
    input logic dot_clk_i,
    input logic dot_rst_i,

    input logic [191:0] options_i,  // m46_pkg::registers_t

    // Keyboard
    input  logic [7:0]  key_code_i,
    input  logic        key_strobe_i,
    output logic [19:0] lamps_o,  // LOCAL REMOTE LOCK CTRL, then the data panel, from bit 0
    output logic        alarm_o,  // one cycle

    // Line
    input  logic rxd_i,
    output logic txd_o,
    output logic dtr_o,
    input  logic clock_16x_i,  // for the option of an external clock

    // Hard copy adapter, on clk_i: a character passes in a cycle with both valid and ready
    output logic       printer_valid_o,
    output logic [6:0] printer_data_o,
    input  logic       printer_ready_i,

    output logic busy_o,  // the terminal has something left to do or to send

    output logic [1:0] video_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  localparam int BlinkTicks = 750;  // in each half, for 2 Hz

  m46_pkg::options_t      options;
  m46_pkg::line_options_t line_options;
  logic [8*m46_pkg::AnswerBackLength-1:0] answer_back;

  m46_options option_decoder (
      .registers_i(options_i),
      .options_o(options),
      .answer_back_o(answer_back),
      .line_options_o(line_options)
  );

  logic gated_clk, tick_3khz, tick_1khz, blink_dark;

  timebase #(.CLOCK_HZ(CLOCK_HZ)) timebase (
      .clk_i,
      .rst_i,
      .tick_3khz_o(tick_3khz),
      .tick_1khz_o(tick_1khz)
  );

  blinker #(.HALF_TICKS(BlinkTicks)) blinker (
      .clk_i(gated_clk), .rst_i, .tick_3khz_i(tick_3khz), .dark_o(blink_dark)
  );

  key_pkg::stroke_t stroke;

  key_repeat key_repeat (
      .clk_i(gated_clk),
      .rst_i,
      .tick_3khz_i(tick_3khz),
      .code_i(key_code_i),
      .strobe_i(key_strobe_i),
      .stroke_o(stroke)
  );

  m46_pkg::received_t received;
  m46_pkg::offer_t    offer;
  m46_pkg::grant_t    grant;
  logic line_busy;

  m46_line #(.CLOCK_HZ(CLOCK_HZ)) line (
      .clk_i,
      .rst_i,
      .options_i(line_options),
      .received_o(received),
      .offer_i(offer),
      .grant_o(grant),
      .busy_o(line_busy),
      .clock_16x_i,
      .rxd_i,
      .txd_o
  );

  // The line, which never sleeps, ticks as each character comes or goes.
  logic waking_tick, core_working, working;

  assign waking_tick = tick_3khz || received.valid
      || (grant.ready && (offer.valid || grant.sending)) || (printer_valid_o && printer_ready_i);
  assign working = waking_tick || stroke.struck || core_working;

  sleep_control #(.SLEEP(SLEEP), .PIN_BITS(9), .OPTION_BITS(192)) sleep (
      .clk_i,
      .rst_i,
      .tick_i(waking_tick),
      .line_pins_i(3'b000),
      .pins_i({key_strobe_i, key_code_i}),
      .options_i,
      .working_i(working),
      .gated_clk_o(gated_clk)
  );

  m46_pkg::display_t display;
  logic [10:0] refresh_address;
  logic [6:0]  refresh_code;
  logic refresh_read, core_busy;

  m46_core core (
      .clk_i(gated_clk),
      .rst_i,
      .tick_1khz_i(tick_1khz),
      .blink_dark_i(blink_dark),
      .options_i(options),
      .answer_back_i(answer_back),
      .stroke_i(stroke),
      .received_i(received),
      .offer_o(offer),
      .grant_i(grant),
      .dtr_o,
      .printer_valid_o,
      .printer_data_o,
      .printer_ready_i,
      .lamps_o,
      .alarm_o,
      .busy_o(core_busy),
      .working_o(core_working),
      .display_o(display),
      .dot_clk_i,
      .refresh_read_i(refresh_read),
      .refresh_address_i(refresh_address),
      .refresh_code_o(refresh_code)
  );

  assign busy_o = core_busy || line_busy;

  m46_refresh #(.STANDARD(VIDEO)) refresh (
      .dot_clk_i,
      .dot_rst_i,
      .display_i(display),
      .read_o(refresh_read),
      .address_o(refresh_address),
      .code_i(refresh_code),
      .level_o(video_o),
      .hsync_n_o,
      .vsync_n_o
  );
endmodule
