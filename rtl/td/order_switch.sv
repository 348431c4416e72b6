// Decides whose order the pages get, and whom their answer is for. The tape goes before the
// decoder. The TD830's services hear that request too, and may claim the pages for themselves.
module order_switch (
    // Requests
    input  edit_pkg::order_t   decoded_i,
    input  edit_pkg::command_e tape_command_i,
    input  logic [6:0]         tape_operand_i,
    output edit_pkg::order_t   request_o,
    output logic               done_o,

    // Services
    input logic             claimed_i,
    input edit_pkg::order_t service_order_i,
    input logic             service_done_i,

    // Pages
    output edit_pkg::order_t order_o,
    input  logic             pages_done_i
);
  logic from_tape;

  // The tape works on the page of whoever gave the decoder its last character.
  assign from_tape = tape_command_i != edit_pkg::NO_COMMAND;
  assign request_o.command = from_tape ? tape_command_i : decoded_i.command;
  assign request_o.operand = from_tape ? tape_operand_i : decoded_i.operand;
  assign request_o.row = from_tape ? '0 : decoded_i.row;
  assign request_o.from_host = decoded_i.from_host;

  assign order_o = claimed_i ? service_order_i : request_o;
  assign done_o = service_done_i || (pages_done_i && !claimed_i);
endmodule
