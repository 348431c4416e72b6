// Reads a range of the stream item by item, whenever it is granted the memory.
module stream_reader (
    input logic clk_i,
    input logic run_i,  // low loads the range

    input stream_pkg::range_t range_i,

    output logic       request_o,
    output logic [9:0] address_o,
    input  logic       granted_i,
    input  logic [6:0] word_i,

    output logic       valid_o,
    output logic [6:0] char_o,
    output logic       in_field_o,
    output logic       end_o,
    input  logic       take_i
);
  logic reading_q, opened_q, delimiter;

  assign request_o = run_i && !reading_q && !valid_o && !end_o;
  assign delimiter = word_i == ascii_pkg::US || word_i == ascii_pkg::RS;

  always_ff @(posedge clk_i) begin
    reading_q <= request_o && granted_i;
    if (!run_i) begin
      address_o <= range_i.address;
      opened_q <= range_i.opened;
      valid_o <= 1'b0;
      end_o <= 1'b0;
    end else if (reading_q) begin
      if (word_i == ascii_pkg::NUL || word_i == range_i.stop) end_o <= 1'b1;
      else valid_o <= 1'b1;
      char_o <= word_i;
      in_field_o <= opened_q && !delimiter && !stream_pkg::is_layout(word_i);
      if (delimiter) opened_q <= word_i == ascii_pkg::US;
      address_o <= address_o + (word_i == ascii_pkg::LF ? 10'd2 : 10'd1);
    end else if (take_i) begin
      valid_o <= 1'b0;
    end
  end
endmodule
