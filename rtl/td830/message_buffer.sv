// The data comm buffer: a ring that stands in for the text queue, and shows its reader a message
// only once that has ended well. Of a bad one only the end mark is kept.
module message_buffer (
    input logic clk_i,
    input logic rst_i,
    input logic large_i,  // 3,000 characters, not 1,200

    input  logic       write_i,
    input  logic [7:0] write_data_i,  // a character, or a link_pkg::mark_e
    output logic       room_for_two_o,

    output logic       valid_o,
    output logic [7:0] data_o,
    input  logic       ready_i,
    output logic       empty_o,

    // Memory test, during reset; it reads data_o
    input logic        test_write_i,
    input logic [11:0] test_address_i,
    input logic [7:0]  test_data_i
);
  localparam int Words = 3072;

  (* no_rw_check *) logic [7:0] words[Words];
  logic [11:0] write_q, committed_q, read_q, length_q, write_at;
  logic bad, ends, fetch;

  function automatic logic [11:0] after(input logic [11:0] address);
    after = address == 12'(Words - 1) ? '0 : address + 1'b1;
  endfunction

  assign bad = write_data_i == link_pkg::MARK_BAD || write_data_i == link_pkg::MARK_OVERFLOW;
  assign ends = bad || write_data_i == link_pkg::MARK_GOOD;
  assign write_at = bad ? committed_q : write_q;
  assign fetch = !valid_o && read_q != committed_q;
  assign empty_o = !valid_o && read_q == committed_q;

  // The length counts the start mark and the ETX. The ring keeps one word empty; when the reader
  // is behind, the gap comes out short by the size of the ring.
  logic [11:0] to_reader;
  assign to_reader = read_q + ~write_q;
  assign room_for_two_o = length_q != (large_i ? 12'd3002 : 12'd1202)
      && to_reader >> 1 != (read_q > write_q ? 12'h000 : 12'h200);

  always_ff @(posedge clk_i) begin
    if (rst_i || fetch) data_o <= words[rst_i ? test_address_i : read_q];
    if (rst_i ? test_write_i : write_i) begin
      words[rst_i ? test_address_i : write_at] <= rst_i ? test_data_i : write_data_i;
    end

    if (fetch) {valid_o, read_q} <= {1'b1, after(read_q)};
    else if (ready_i) valid_o <= 1'b0;

    if (write_i) begin
      if (write_data_i == link_pkg::MARK_ABANDON) {write_q, length_q} <= {committed_q, 12'd0};
      else if (ends) {write_q, committed_q, length_q} <= {after(write_at), after(write_at), 12'd0};
      else {write_q, length_q} <= {after(write_at), length_q + 1'b1};
    end
    if (rst_i) {write_q, committed_q, read_q, length_q, valid_o} <= '0;
  end
endmodule
