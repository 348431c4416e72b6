// What the services have to say, to the host or on the screen: a result, or bytes as hex digits.
module service_reply (
    input logic clk_i,

    // What the next text is to be
    input logic               queue_result_i,
    input td830_pkg::result_t result_i,
    input logic               queue_bytes_i,
    input logic [15:0]        address_i,
    input logic [7:0]         count_i,

    input  link_pkg::demand_t demand_i,
    output link_pkg::text_t   text_o,

    // Work RAM
    output logic            wants_bus_o,
    input  logic            granted_i,
    output td830_pkg::bus_t bus_o,
    input  logic [7:0]      bus_data_i
);
  localparam logic [7:0] ResultBytes = 8'd3;

  function automatic logic [3:0] half_of(input logic [7:0] value, input logic second);
    half_of = second ? value[3:0] : value[7:4];
  endfunction

  logic [15:0] first_q, address;
  logic [8:0] index_q;  // of the digit
  logic [7:0] count_q, result_byte;
  logic [6:0] hex_digit;
  logic [3:0] nibble_q, nibble;
  logic result_q, fetching_q, fetched_q, valid;

  assign address = first_q + 16'(index_q[8:1]);
  assign valid = fetched_q || result_q;
  assign result_byte = index_q[2] ? result_i.code[7:0]
      : index_q[1] ? result_i.code[15:8] : result_i.code[23:16];
  assign nibble = !result_q ? nibble_q : index_q[0] ? result_byte[3:0] : result_byte[7:4];
  assign hex_digit = nibble < 4'd10 ? {3'b011, nibble} : {3'b100, nibble - 4'd9};

  assign text_o.valid = valid;
  assign text_o.last = index_q[8:1] == (result_q ? ResultBytes : count_q);
  assign text_o.code = result_q && !result_i.failed ? ascii_pkg::code("*") : hex_digit;

  assign wants_bus_o = demand_i.wanted && !valid;
  assign bus_o.write = 1'b0;
  assign bus_o.address = granted_i ? address[9:0] : '0;
  assign bus_o.data = '0;

  always_ff @(posedge clk_i) begin
    if (queue_result_i) result_q <= 1'b1;
    if (queue_bytes_i) begin
      result_q <= 1'b0;
      first_q  <= address_i;
      count_q  <= count_i;
    end

    if (!demand_i.wanted || demand_i.taken) begin
      index_q <= demand_i.wanted ? index_q + 1'b1 : '0;
      fetching_q <= 1'b0;
      fetched_q <= 1'b0;
    end else if (granted_i) begin
      fetching_q <= 1'b1;
      fetched_q <= fetching_q;
      nibble_q <= half_of(
          td830_pkg::is_mapped(address) ? bus_data_i : td830_pkg::unmapped_byte(address), index_q[0]
      );
    end
  end
endmodule
