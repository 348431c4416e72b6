// What the services have to say, to the host or on the screen: a result, or bytes as hex digits.
module service_reply (
    input logic clk_i,

    input logic               queue_result_i,
    input td830_pkg::result_t result_i,
    input logic               queue_bytes_i,
    input logic [15:0]        address_i,
    input logic [7:0]         count_i,

    input  logic       wanted_i,  // high for the whole text
    output logic       valid_o,
    output logic [6:0] char_o,
    output logic       end_o,
    input  logic       taken_i,

    output logic            wants_bus_o,
    input  logic            granted_i,
    output td830_pkg::bus_t bus_o,
    input  logic [7:0]      bus_data_i
);
  logic [15:0] first_q, address;
  logic [8:0] index_q;
  logic [7:0] count_q, result_byte;
  logic [3:0] nibble_q, shown;
  logic result_q, fetching_q, fetched_q;

  assign address = first_q + 16'(index_q[8:1]);
  assign end_o = index_q[8:1] == (result_q ? 8'd3 : count_q);
  assign valid_o = fetched_q || result_q;
  assign shown = !result_q ? nibble_q : index_q[0] ? result_byte[3:0] : result_byte[7:4];
  assign result_byte = index_q[2] ? result_i.code[7:0]
      : index_q[1] ? result_i.code[15:8] : result_i.code[23:16];
  assign char_o = result_q && !result_i.failed ? ascii_pkg::code("*")
      : shown < 4'd10 ? {3'b011, shown} : {3'b100, shown - 4'd9};
  assign wants_bus_o = wanted_i && !valid_o;
  assign bus_o = granted_i ? {1'b0, address[9:0], 8'h00} : '0;

  function automatic logic [3:0] half_of(input logic [7:0] value, input logic second);
    half_of = second ? value[3:0] : value[7:4];
  endfunction

  always_ff @(posedge clk_i) begin
    if (queue_result_i) result_q <= 1'b1;
    if (queue_bytes_i) begin
      result_q <= 1'b0;
      first_q <= address_i;
      count_q <= count_i;
    end

    if (!wanted_i) begin
      {index_q, fetching_q, fetched_q} <= '0;
    end else if (taken_i) begin
      {index_q, fetching_q, fetched_q} <= {index_q + 1'b1, 2'b00};
    end else if (granted_i) begin
      {fetched_q, fetching_q} <= {fetching_q, 1'b1};
      nibble_q <= half_of(
          td830_pkg::is_mapped(address) ? bus_data_i : td830_pkg::unmapped_byte(address), index_q[0]
      );
    end
  end
endmodule
