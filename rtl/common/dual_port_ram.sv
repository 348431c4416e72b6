// A RAM with one port that writes and reads, and a second, on its own clock, that reads. Data
// comes a cycle after its address. A word that is read while it is written reads as anything.
module dual_port_ram #(
    parameter int WIDTH = 7,
    parameter int ADDRESS_BITS = 11
) (
    input  logic                    clk_i,
    input  logic                    write_i,
    input  logic [ADDRESS_BITS-1:0] write_address_i,
    input  logic [WIDTH-1:0]        write_data_i,
    input  logic [ADDRESS_BITS-1:0] address_i,
    output logic [WIDTH-1:0]        data_o,

    input  logic                    second_clk_i,
    input  logic                    second_read_i,
    input  logic [ADDRESS_BITS-1:0] second_address_i,
    output logic [WIDTH-1:0]        second_data_o
);
  (* no_rw_check *) logic [WIDTH-1:0] words[2**ADDRESS_BITS];

  always_ff @(posedge clk_i) begin
    data_o <= words[address_i];
    if (write_i) words[write_address_i] <= write_data_i;
  end

  always_ff @(posedge second_clk_i) begin
    if (second_read_i) second_data_o <= words[second_address_i];
  end
endmodule
