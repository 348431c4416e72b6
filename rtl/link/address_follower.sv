// Knows where the terminal's own address is due: after EOT, and after SOH. A character of that
// address in its place is nothing else, so a TD830 may have NUL, SOH, STX or ENQ for an address.
module address_follower (
    input logic clk_i,
    input logic rst_i,

    // As in link_pkg::framing_t and station_t
    input logic       addressed_i,
    input logic       doubled_address_i,
    input logic       soh_opens_i,
    input logic [6:0] address1_i,
    input logic [6:0] address2_i,
    input logic [6:0] device_i,

    input  logic       valid_i,      // one cycle for each character outside a text
    input  logic       intact_i,
    input  logic [6:0] char_i,
    output logic       is_address_o  // in the same cycle
);
  typedef enum logic [2:0] {
    NOT_DUE,       // until the next EOT or SOH
    FIRST,         // the address's first character is due
    SECOND,        // its second
    FIRST_DEVICE,  // after a doubled address, the device's
    SECOND_DEVICE  // and that again
  } place_e;
  place_e place_q;

  always_comb begin
    is_address_o = 1'b0;
    if (valid_i && intact_i && char_i != ascii_pkg::EOT) begin
      case (place_q)
        NOT_DUE: ;
        FIRST: is_address_o = char_i == address1_i || (doubled_address_i && char_i == address2_i);
        SECOND: is_address_o = char_i == address2_i || (doubled_address_i && char_i == address1_i);
        default: is_address_o = char_i == device_i;
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    if (rst_i || !addressed_i) begin
      place_q <= NOT_DUE;
    end else if (is_address_o) begin
      case (place_q)
        FIRST: place_q <= SECOND;
        SECOND: place_q <= doubled_address_i ? FIRST_DEVICE : NOT_DUE;
        FIRST_DEVICE: place_q <= SECOND_DEVICE;
        default: place_q <= NOT_DUE;
      endcase
    end else if (valid_i) begin
      if (!intact_i) place_q <= NOT_DUE;
      else if (char_i == ascii_pkg::EOT) place_q <= FIRST;
      else if (char_i == ascii_pkg::SOH && !soh_opens_i) place_q <= FIRST;
      else if (char_i != ascii_pkg::NUL) place_q <= NOT_DUE;
    end
  end
endmodule
