// Turns a struck key into a queue entry, and keeps the mode and the CTRL prefix.
module m46_keyboard (
    input logic clk_i,
    input logic rst_i,

    input logic half_duplex_i,
    input logic other_transmit_code_i,

    input  logic locked_i,      // only LOCAL, REMOTE and BREAK work
    output logic in_local_o,    // else in Remote
    output logic after_ctrl_o,  // the next letter is a control character

    input  key_pkg::stroke_t stroke_i,
    output m46_pkg::queued_t key_o,
    input  logic             key_ready_i
);
  logic [7:0] key;
  logic [6:0] code;
  logic has_code;

  assign key = stroke_i.code;

  always_comb begin
    has_code = 1'b1;
    case (key)
      key_pkg::RETURN:       code = ascii_pkg::CR;
      key_pkg::LINE_FEED:    code = ascii_pkg::LF;
      key_pkg::TAB:          code = ascii_pkg::HT;
      key_pkg::RUBOUT:       code = ascii_pkg::DEL;
      8'(ascii_pkg::DEL):    code = ascii_pkg::DEL;
      key_pkg::ESC:          code = ascii_pkg::ESC;
      key_pkg::HERE_IS:      code = ascii_pkg::ENQ;
      key_pkg::EOT:          code = ascii_pkg::EOT;
      key_pkg::XMT:          code = other_transmit_code_i ? m46_pkg::OTHER_XMIT : m46_pkg::XMIT;
      key_pkg::PRINT:        code = m46_pkg::PRINT;
      key_pkg::HOME:         code = m46_pkg::HOME;
      key_pkg::UP:           code = m46_pkg::UP;
      key_pkg::DOWN:         code = m46_pkg::DOWN;
      key_pkg::LEFT:         code = m46_pkg::LEFT;
      key_pkg::RIGHT:        code = m46_pkg::RIGHT;
      key_pkg::CLEAR:        code = m46_pkg::CS;
      key_pkg::CLEAR_MEMORY: code = m46_pkg::CM;
      key_pkg::EOL:          code = m46_pkg::EEOL;
      key_pkg::EOP:          code = m46_pkg::EEOP;
      key_pkg::INS_CHAR:     code = m46_pkg::IC;
      key_pkg::DEL_CHAR:     code = m46_pkg::DC;
      key_pkg::INS_LINE:     code = m46_pkg::IL;
      key_pkg::DEL_LINE:     code = m46_pkg::DL;
      key_pkg::BFK1:         code = m46_pkg::BFK1;
      key_pkg::BFK2:         code = m46_pkg::BFK2;
      default: begin  // from 40 hex up: a capital, or after CTRL its control character
        has_code = key <= "_" || (key >= "a" && key <= "z");
        code = key[6] ? {!after_ctrl_o, 1'b0, key[4:0]} : key[6:0];
      end
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (key_ready_i) key_o.valid <= 1'b0;
    if (stroke_i.struck) begin
      if (key == key_pkg::LOCAL) begin
        in_local_o <= 1'b1;
      end else if (key == key_pkg::REMOTE || key == key_pkg::RCV) begin
        in_local_o <= 1'b0;
      end else if (key == key_pkg::BREAK) begin
        key_o.valid      <= !in_local_o;
        key_o.entry.kind <= m46_pkg::BREAK;
        key_o.entry.code <= ascii_pkg::NUL;
      end else if (!locked_i && key == key_pkg::CTRL) begin
        after_ctrl_o <= !after_ctrl_o;
      end else if (!locked_i && has_code) begin
        after_ctrl_o     <= 1'b0;
        key_o.valid      <= 1'b1;
        key_o.entry.code <= code;
        key_o.entry.kind <= in_local_o ? m46_pkg::KEY_SHOWN
            : half_duplex_i ? m46_pkg::KEY_SENT_AND_SHOWN : m46_pkg::KEY_SENT;
      end
    end

    if (rst_i) begin
      in_local_o   <= 1'b0;
      after_ctrl_o <= 1'b0;
      key_o.valid  <= 1'b0;
    end
  end
endmodule
