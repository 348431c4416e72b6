// Stands in for the TD830's EAROM in block RAM: it starts with CONTENTS, byte 0 in the low bits,
// and keeps what is written until the power goes. Data comes a cycle after its address.
module earom #(
    parameter logic [274*8-1:0] CONTENTS = '0
) (
    input  logic       clk_i,
    input  logic [8:0] address_i,
    input  logic       write_i,
    input  logic [7:0] data_i,
    output logic [7:0] data_o
);
  (* no_rw_check *) logic [7:0] words[512];

  initial for (int i = 0; i < 274; i++) words[i] = CONTENTS[8*i+:8];

  // Not always_ff, which may not share a variable with the initial block.
  always @(posedge clk_i) begin
    data_o <= words[address_i];
    if (write_i) words[address_i] <= data_i;
  end
endmodule
