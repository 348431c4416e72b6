// What the character after ESC or CTRL means. The command comes a cycle after read_i.
module sequence_table #(
    parameter bit TD830 = 0
) (
    input  logic               clk_i,
    input  logic               read_i,
    input  logic               from_key_i,
    input  logic [6:0]         code_i,
    output edit_pkg::command_e command_o
);
  function automatic edit_pkg::command_e after_esc(input logic [7:0] code);
    after_esc = edit_pkg::NO_COMMAND;
    case (code)
      "!": after_esc = edit_pkg::INSERT_IN_LINE;
      "@": after_esc = edit_pkg::INSERT_IN_PAGE;
      "%": after_esc = edit_pkg::DELETE_IN_LINE;
      "P": after_esc = edit_pkg::DELETE_IN_PAGE;
      "L": after_esc = edit_pkg::INSERT_LINE;
      "M": after_esc = edit_pkg::DELETE_LINE;
      "S": after_esc = edit_pkg::ROLL_UP;
      "T": after_esc = edit_pkg::ROLL_DOWN;
      "K": after_esc = edit_pkg::CLEAR_LINE_END;
      "J": after_esc = edit_pkg::CLEAR_PAGE_END;
      ".": after_esc = edit_pkg::TOGGLE_STOP;
      "#": after_esc = edit_pkg::CLEAR_STOPS;
      "C": after_esc = edit_pkg::RIGHT;
      "W": after_esc = edit_pkg::FORMS_ON;
      "X": after_esc = edit_pkg::FORMS_OFF;
      "E": after_esc = edit_pkg::SEARCH_ON;
      "F": after_esc = edit_pkg::SEARCH_OFF;
      "N": after_esc = edit_pkg::NEGATIVE_ON;
      "O": after_esc = edit_pkg::NEGATIVE_OFF;
      "Y": after_esc = TD830 ? edit_pkg::SET_CASE_BIT : edit_pkg::LOCKOUT_ON;
      "Z": after_esc = TD830 ? edit_pkg::CLEAR_CASE_BIT : edit_pkg::LOCKOUT_OFF;
      "?": after_esc = edit_pkg::ALARM;
      "\"": after_esc = edit_pkg::ASK_POSITION;
      "-": after_esc = edit_pkg::ASK_SEARCH_CHAR;
      "A", "B", "G", "H", "I", "*", "+": after_esc = edit_pkg::DROP_ONE;
      "U", "V": after_esc = edit_pkg::DROP_THREE;

      "_": if (!TD830) after_esc = edit_pkg::ASK_SEARCH_CHAR;
      ")": if (!TD830) after_esc = edit_pkg::DROP_ONE;

      ",", "Q": if (TD830) after_esc = edit_pkg::DROP_ONE;
      "$": if (TD830) after_esc = edit_pkg::ASK_PAGE;
      "&": if (TD830) after_esc = edit_pkg::ALIGN;
      "<": if (TD830) after_esc = edit_pkg::MOVE_LINE_DOWN;
      ">": if (TD830) after_esc = edit_pkg::MOVE_LINE_UP;
      "D": if (TD830) after_esc = edit_pkg::SET_ORIGIN;
      "(": if (TD830) after_esc = edit_pkg::TRANSMIT;
      "R": if (TD830) after_esc = edit_pkg::ASK_REGISTERS;
      " ": if (TD830) after_esc = edit_pkg::ASK_TEST;
      default: ;
    endcase
  endfunction

  // The TD820's CTRL key stands for ESC; the TD830's has these meanings.
  function automatic edit_pkg::command_e after_ctrl(input logic [7:0] code);
    after_ctrl = edit_pkg::NO_COMMAND;
    case (code)
      "W": after_ctrl = edit_pkg::FORMS_ON;
      "Q": after_ctrl = edit_pkg::FORMS_OFF;
      "A": after_ctrl = edit_pkg::SEARCH_ON;
      "S": after_ctrl = edit_pkg::SEARCH_OFF;
      "E": after_ctrl = edit_pkg::ASK_SEARCH_CHAR;
      "U": after_ctrl = edit_pkg::NEGATIVE_ON;
      "I": after_ctrl = edit_pkg::NEGATIVE_OFF;
      "Y": after_ctrl = edit_pkg::SET_CASE_BIT;
      "T": after_ctrl = edit_pkg::CLEAR_CASE_BIT;
      "P": after_ctrl = edit_pkg::TOGGLE_STOP;
      "O": after_ctrl = edit_pkg::CLEAR_STOPS;
      "N": after_ctrl = edit_pkg::ROLL_UP;
      "M": after_ctrl = edit_pkg::ROLL_DOWN;
      "V": after_ctrl = edit_pkg::MOVE_LINE_UP;
      "B": after_ctrl = edit_pkg::MOVE_LINE_DOWN;
      "<": after_ctrl = edit_pkg::ASK_POSITION;
      ">": after_ctrl = edit_pkg::ALIGN;
      "?": after_ctrl = edit_pkg::TOGGLE_ALARM;
      "H": after_ctrl = edit_pkg::ASK_CONTROL_CHAR;
      "R": after_ctrl = edit_pkg::ASK_REGISTERS;
      " ": after_ctrl = edit_pkg::ASK_TEST;
      "#", "$", "%", "&", "'", "(", ")", "*", "^": after_ctrl = edit_pkg::DROP_ONE;
      "!", "\"": after_ctrl = edit_pkg::DROP_THREE;
      default: ;
    endcase
  endfunction

  (* rom_style = "block" *) edit_pkg::command_e commands[256];
  initial begin
    for (int i = 0; i < 128; i++) begin
      commands[i] = after_esc(8'(i));
      commands[i+128] = TD830 ? after_ctrl(8'(i)) : after_esc(8'(i));
    end
  end

  always_ff @(posedge clk_i) if (read_i) command_o <= commands[{from_key_i, code_i}];
endmodule
