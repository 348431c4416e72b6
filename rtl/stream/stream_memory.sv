// The memory, and the choice of its master: the editor first, then the message, then the printer.
// The refresh has a port of its own.
module stream_memory (
    input logic clk_i,

    input  logic                editor_idle_i,
    input  stream_pkg::access_t editor_access_i,
    input  stream_pkg::read_t   message_read_i,
    output logic                message_granted_o,
    input  logic [9:0]          printer_address_i,
    output logic                printer_granted_o,
    output logic [6:0]          word_o,  // for the master of the cycle before

    input  logic       dot_clk_i,
    input  logic       refresh_read_i,
    input  logic [9:0] refresh_address_i,
    output logic [6:0] refresh_word_o
);
  logic [9:0] address;

  assign message_granted_o = editor_idle_i;
  assign printer_granted_o = editor_idle_i && !message_read_i.request;
  assign address = !editor_idle_i ? editor_access_i.address
      : message_read_i.request ? message_read_i.address : printer_address_i;

  dual_port_ram #(.ADDRESS_BITS(stream_pkg::AddressBits)) ram (
      .clk_i,
      .write_i(editor_access_i.write),
      .write_address_i(editor_access_i.write_address),
      .write_data_i(editor_access_i.write_data),
      .address_i(address),
      .data_o(word_o),
      .second_clk_i(dot_clk_i),
      .second_read_i(refresh_read_i),
      .second_address_i(refresh_address_i),
      .second_data_o(refresh_word_o)
  );
endmodule
