// Knows where the terminal's own address is due: after EOT, and after SOH. A character of that
// address in its place is nothing else, so a TD830 may have NUL, SOH, STX or ENQ for an address.
module address_follower (
    input logic clk_i,
    input logic rst_i,

    input logic [1:0] procedure_i,  // options_pkg::procedure_e
    input logic [6:0] address1_i,   // 3270: the select address
    input logic [6:0] address2_i,   // 3270: the poll address
    input logic [6:0] device_i,     // 3270 only

    input  logic       valid_i,  // one cycle for each character outside a text
    input  logic       intact_i,
    input  logic [6:0] char_i,
    output logic       is_address_o
);
  // The 3270's sequence has the control unit's address twice, and then the device's twice.
  typedef enum logic [2:0] {NOT_DUE, FIRST, SECOND, FIRST_DEVICE, SECOND_DEVICE} place_e;
  place_e place_q;
  logic bisync;

  assign bisync = procedure_i == options_pkg::IBM_3270;

  always_comb begin
    is_address_o = 1'b0;
    if (valid_i && intact_i && char_i != ascii_pkg::EOT) begin
      case (place_q)
        NOT_DUE: ;
        FIRST: is_address_o = char_i == address1_i || (bisync && char_i == address2_i);
        SECOND: is_address_o = char_i == address2_i || (bisync && char_i == address1_i);
        default: is_address_o = char_i == device_i;
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    if (rst_i || procedure_i == options_pkg::POINT_TO_POINT) begin
      place_q <= NOT_DUE;
    end else if (is_address_o) begin
      case (place_q)
        FIRST: place_q <= SECOND;
        SECOND: place_q <= bisync ? FIRST_DEVICE : NOT_DUE;
        FIRST_DEVICE: place_q <= SECOND_DEVICE;
        default: place_q <= NOT_DUE;
      endcase
    end else if (valid_i) begin
      if (!intact_i) place_q <= NOT_DUE;
      else if (char_i == ascii_pkg::EOT || (char_i == ascii_pkg::SOH && !bisync)) place_q <= FIRST;
      else if (char_i != ascii_pkg::NUL) place_q <= NOT_DUE;
    end
  end
endmodule
