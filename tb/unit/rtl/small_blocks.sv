// The queue, timebase, synchronizer, keyboard blocks, EAROM and raster, side by side.
module small_blocks (
    input logic clk_i,
    input logic rst_i,

    // Queue
    input  logic       write_i,
    input  logic [7:0] write_data_i,
    input  logic       ready_i,
    output logic       room_for_two_o,
    output logic       valid_o,
    output logic [7:0] data_o,
    output logic       empty_o,

    // Timebase
    output logic tick_3khz_o,
    output logic tick_1khz_o,
    output logic blink_dark_o,

    // Synchronizer
    input  logic       sample_i,
    input  logic [3:0] async_i,
    output logic [3:0] sync_o,

    // Keyboard port
    input  logic       tick_3khz_i,
    input  logic [7:0] code_i,
    input  logic       strobe_i,
    output logic       struck_o,
    output logic [7:0] key_o,

    // Encoder
    input  logic       move_i,
    input  logic       down_i,
    input  logic [7:0] switch_i,
    output logic [7:0] code_o,
    output logic       strobe_o,

    // EAROM
    input  logic [8:0] earom_address_i,
    input  logic       earom_write_i,
    input  logic [7:0] earom_data_i,
    output logic [7:0] earom_data_o,

    // Raster
    output logic       step_o,
    output logic [2:0] dot_o,
    output logic [6:0] column_o,
    output logic [4:0] band_o,
    output logic [3:0] dot_row_o,
    output logic       line_end_o,
    output logic       band_end_o,
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  fifo fifo (.*);
  timebase timebase (.*);
  synchronizer #(.WIDTH(4)) synchronizer (.*);
  key_repeat key_repeat (.*);
  key_encoder key_encoder (.*);
  earom #(.CONTENTS({8'hC3, 2168'd0, 16'hA55A})) earom (
      .clk_i, .address_i(earom_address_i), .write_i(earom_write_i), .data_i(earom_data_i),
      .data_o(earom_data_o)
  );
  logic unused_shift;
  raster raster (.large_i(1'b0), .stretch_i(1'b0), .shift_o(unused_shift), .*);
endmodule
