// Turns a struck key into a queue entry, and keeps the mode and the CTRL prefix.
module m46_keyboard (
    input logic clk_i,
    input logic rst_i,

    input logic half_duplex_i,
    input logic other_transmit_code_i,
    input logic locked_i,

    input logic       struck_i,
    input logic [7:0] key_i,

    output logic            local_o,
    output logic            control_o,
    output logic            valid_o,  // until ready_i
    output m46_pkg::entry_t entry_o,
    input  logic            ready_i
);
  logic [6:0] code;
  logic has_code;

  always_comb begin
    has_code = 1'b1;
    case (key_i)
      key_pkg::RETURN: code = ascii_pkg::CR;
      key_pkg::LINE_FEED: code = ascii_pkg::LF;
      key_pkg::TAB: code = ascii_pkg::HT;
      key_pkg::RUBOUT, 8'(ascii_pkg::DEL): code = ascii_pkg::DEL;
      key_pkg::ESC: code = ascii_pkg::ESC;
      key_pkg::HERE_IS: code = ascii_pkg::ENQ;
      key_pkg::EOT: code = ascii_pkg::EOT;
      key_pkg::XMT: code = other_transmit_code_i ? m46_pkg::OTHER_XMIT : m46_pkg::XMIT;
      key_pkg::PRINT: code = m46_pkg::PRINT;
      key_pkg::HOME: code = m46_pkg::HOME;
      key_pkg::UP: code = m46_pkg::UP;
      key_pkg::DOWN: code = m46_pkg::DOWN;
      key_pkg::LEFT: code = m46_pkg::LEFT;
      key_pkg::RIGHT: code = m46_pkg::RIGHT;
      key_pkg::CLEAR: code = m46_pkg::CS;
      key_pkg::CLEAR_MEMORY: code = m46_pkg::CM;
      key_pkg::EOL: code = m46_pkg::EEOL;
      key_pkg::EOP: code = m46_pkg::EEOP;
      key_pkg::INS_CHAR: code = m46_pkg::IC;
      key_pkg::DEL_CHAR: code = m46_pkg::DC;
      key_pkg::INS_LINE: code = m46_pkg::IL;
      key_pkg::DEL_LINE: code = m46_pkg::DL;
      key_pkg::BFK1: code = m46_pkg::BFK1;
      key_pkg::BFK2: code = m46_pkg::BFK2;
      default: begin
        has_code = key_i <= "_" || (key_i >= "a" && key_i <= "z");
        code = key_i[6] ? {!control_o, 1'b0, key_i[4:0]} : key_i[6:0];
      end
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (ready_i) valid_o <= 1'b0;
    if (struck_i) begin
      if (key_i == key_pkg::LOCAL) begin
        local_o <= 1'b1;
      end else if (key_i == key_pkg::REMOTE || key_i == key_pkg::RCV) begin
        local_o <= 1'b0;
      end else if (key_i == key_pkg::BREAK) begin
        {valid_o, entry_o} <= {!local_o, m46_pkg::BREAK, ascii_pkg::NUL};
      end else if (!locked_i && key_i == key_pkg::CTRL) begin
        control_o <= !control_o;
      end else if (!locked_i && has_code) begin
        {valid_o, control_o} <= 2'b10;
        entry_o.code <= code;
        entry_o.kind <= local_o ? m46_pkg::KEY_SHOWN
            : half_duplex_i ? m46_pkg::KEY_SENT_AND_SHOWN : m46_pkg::KEY_SENT;
      end
    end
    if (rst_i) {local_o, control_o, valid_o} <= '0;
  end
endmodule
