// Local, Receive and Transmit, and which keys each mode lets through.
module mode_control (
    input logic clk_i,
    input logic rst_i,

    // Options
    input logic hold_receive_i,
    input logic no_keyboard_i,
    input logic security_lock_i,

    // Keys
    input  key_pkg::stroke_t stroke_i,     // none comes past the security lock
    output logic             key_valid_o,  // the stroke is for the decoder
    output logic             locked_o,
    output logic             key_lost_o,   // to an arriving message

    // What changes the mode; all but the first two last one cycle
    input logic receiving_i,      // a text is arriving, or still in the queue
    input logic occupied_i,       // by a peripheral: Local for now
    input logic message_done_i,   // it was good
    input logic message_holds_i,  // with that: it asked the terminal to stay in Receive
    input logic enter_receive_i,
    input logic delivered_i,
    input logic transmit_i,       // the host's text, the services or a peripheral ask for it

    output link_pkg::modes_t modes_o,
    output logic             enters_receive_o,  // one cycle
    output logic             has_message_o      // in Transmit, occupied or not
);
  logic receive_q, transmit_q, local_key;

  assign local_key = stroke_i.struck && stroke_i.code == key_pkg::LOCAL;
  assign locked_o = no_keyboard_i || security_lock_i || transmit_q || receiving_i || occupied_i;
  assign key_valid_o = local_key || (stroke_i.struck && !locked_o);
  assign key_lost_o = stroke_i.struck && receiving_i && !local_key;
  assign enters_receive_o = delivered_i || enter_receive_i
      || (key_valid_o && stroke_i.code == key_pkg::RCV);
  assign has_message_o = transmit_q;

  assign modes_o.receive = receive_q && !occupied_i;
  assign modes_o.transmit = transmit_q && !occupied_i;
  assign modes_o.occupied = occupied_i;
  assign modes_o.xmt_key = stroke_i.struck && stroke_i.code == key_pkg::XMT && !receiving_i;
  assign modes_o.local_key = local_key;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      receive_q  <= no_keyboard_i;
      transmit_q <= 1'b0;
    end else if (enters_receive_o) begin
      receive_q  <= 1'b1;
      transmit_q <= 1'b0;
    end else if (transmit_i) begin
      receive_q  <= 1'b0;
      transmit_q <= !security_lock_i;
    end else if (key_valid_o) begin
      receive_q  <= 1'b0;
      transmit_q <= stroke_i.code == key_pkg::XMT || stroke_i.code == key_pkg::SPCFY;
    end else begin
      if (message_done_i && !message_holds_i && !hold_receive_i && !no_keyboard_i) begin
        receive_q <= 1'b0;
      end
      if (security_lock_i) transmit_q <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  `ASSERT(OneMode, !(receive_q && transmit_q))
`endif
endmodule
