// Local, Receive and Transmit, with the ENQ and LTAI lamps, and which keys each mode lets through.
module mode_control (
    input logic clk_i,
    input logic rst_i,

    input logic hold_receive_i,
    input logic no_keyboard_i,
    input logic security_lock_i,

    input  logic       struck_i,
    input  logic [7:0] key_i,
    output logic       key_valid_o,  // for the decoder
    output logic       local_key_o,
    output logic       xmt_key_o,
    output logic       locked_o,
    output logic       key_lost_o,   // to an arriving message

    input logic receiving_i,     // a text is arriving, or still in the queue
    input logic occupied_i,      // by a peripheral: Local for now
    input logic message_done_i,  // it was good
    input logic message_holds_i,
    input logic refused_i,
    input logic woken_i,
    input logic delivered_i,
    input logic queued_i,        // the host's text or a peripheral asks for a transmission
    input logic line_active_i,
    input logic granted_i,       // the terminal has the line

    output logic receive_o,
    output logic transmit_o,
    output logic has_message_o,  // in Transmit, occupied or not
    output logic enq_lamp_o,
    output logic ltai_lamp_o
);
  logic receive_q, transmit_q, struck, enters_receive, granted_q;

  assign struck = struck_i && !no_keyboard_i && !security_lock_i;
  assign locked_o = no_keyboard_i || security_lock_i || transmit_q || receiving_i || occupied_i;
  assign local_key_o = struck && key_i == key_pkg::LOCAL;
  assign xmt_key_o = struck && key_i == key_pkg::XMT && !receiving_i;
  assign key_valid_o = local_key_o || (struck && !locked_o);
  assign key_lost_o = struck && receiving_i && !local_key_o;
  assign enters_receive = delivered_i || woken_i || (key_valid_o && key_i == key_pkg::RCV);

  assign {receive_o, transmit_o} = occupied_i ? 2'b00 : {receive_q, transmit_q};
  assign has_message_o = transmit_q;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      receive_q <= no_keyboard_i;
      {transmit_q, enq_lamp_o, ltai_lamp_o} <= '0;
    end else begin
      if (enters_receive) begin
        {receive_q, transmit_q} <= 2'b10;
      end else if (queued_i) begin
        {receive_q, transmit_q} <= {1'b0, !security_lock_i};
      end else if (key_valid_o) begin
        {receive_q, transmit_q} <= {1'b0, key_i == key_pkg::XMT || key_i == key_pkg::SPCFY};
      end else begin
        if (message_done_i && !message_holds_i && !hold_receive_i && !no_keyboard_i) begin
          receive_q <= 1'b0;
        end
        if (security_lock_i) transmit_q <= 1'b0;
      end

      if (refused_i) enq_lamp_o <= 1'b1;
      else if (enters_receive || receive_o || local_key_o) enq_lamp_o <= 1'b0;

      if (granted_i && !granted_q) ltai_lamp_o <= 1'b0;
      else if (line_active_i) ltai_lamp_o <= 1'b1;
    end
    granted_q <= granted_i;
  end
endmodule
