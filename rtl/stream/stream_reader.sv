// Reads a range of the stream item by item, whenever it is granted the memory.
module stream_reader (
    input logic clk_i,

    input logic               run_i,  // low loads the range
    input stream_pkg::range_t range_i,

    output stream_pkg::item_t item_o,
    input  logic              take_i,

    // Memory
    output stream_pkg::read_t read_o,
    input  logic              granted_i,
    input  logic [6:0]        word_i
);
  logic [9:0] address_q;
  logic reading_q;     // word_i is the word at that address
  logic field_open_q;  // after a US that no RS has closed

  assign read_o.request = run_i && !reading_q && !item_o.valid && !item_o.last;
  assign read_o.address = address_q;

  always_ff @(posedge clk_i) begin
    reading_q <= read_o.request && granted_i;
    if (!run_i) begin
      address_q    <= range_i.address;
      field_open_q <= range_i.field_open;
      item_o.valid <= 1'b0;
      item_o.last  <= 1'b0;
    end else if (reading_q) begin
      if (word_i == ascii_pkg::NUL || word_i == range_i.stop) item_o.last <= 1'b1;
      else item_o.valid <= 1'b1;
      item_o.code <= word_i;
      item_o.in_field <= field_open_q && !stream_pkg::is_delimiter(word_i)
          && !stream_pkg::is_layout(word_i);
      if (stream_pkg::is_delimiter(word_i)) field_open_q <= word_i == ascii_pkg::US;
      address_q <= address_q + 10'(stream_pkg::words_of(word_i));
    end else if (take_i) begin
      item_o.valid <= 1'b0;
    end
  end
endmodule
