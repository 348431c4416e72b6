// Turns the text queue and the keys into editor commands. It follows ESC and CTRL sequences, keeps
// the states that they switch, and lights ERROR. A waiting key goes before queued text.
module decoder (
    input logic clk_i,
    input logic rst_i,

    input options_pkg::decoder_t  options_i,
    input options_pkg::controls_t controls_i,
    input logic [6:0]             last_row_i,
    input logic [6:0]             last_column_i,

    input  logic       text_valid_i,
    input  logic [7:0] text_i,  // a character, or a link_pkg::mark_e
    output logic       text_ready_o,
    input  logic       key_valid_i,
    input  logic [7:0] key_i,

    output edit_pkg::command_e command_o,
    output logic [6:0]         operand_o,
    output logic [6:0]         row_o,
    input  logic               done_i,
    output logic               idle_o,

    output logic               message_done_o,
    output logic               message_holds_o,
    output edit_pkg::message_e outgoing_o,
    output logic [7:0]         number_o,

    output logic       searching_o,
    output logic [6:0] search_char_o,
    output logic       negative_o,
    output logic       alarm_o,
    output logic       error_lamp_o,
    output logic       ctrl_lamp_o
);
  // What the next character is taken for.
  typedef enum logic [3:0] {
    PLAIN, SEQUENCE, COLUMN, ROW, SEARCH_CHAR, DROP3, DROP2, DROP1, SECOND_DIGIT, AFTER_NUMBER
  } expect_e;

  expect_e expect_q, expected;
  edit_pkg::command_e listed, command;
  logic [7:0] key_q, code;
  logic [11:0] room_q;  // characters that the page can still take from this message
  logic key_waiting_q, ctrl_lock_q, lockout_q, after_cr_q, overflowed_q;
  logic free, from_key, from_host, is_mark, is_digit, delimiter;
  logic [11:0] capacity;

  assign capacity = (12'(last_row_i) + 1'b1) * (12'(last_column_i) + 1'b1);
  assign free = command_o == edit_pkg::NO_COMMAND;
  assign idle_o = free && !key_waiting_q;
  assign text_ready_o = idle_o;
  assign ctrl_lamp_o = ctrl_lock_q || expect_q != PLAIN;

  assign from_key = free && key_waiting_q;
  assign from_host = idle_o && text_valid_i && !(options_i.monitor && overflowed_q)
      && text_i != 8'(ascii_pkg::NUL);
  assign code = key_waiting_q ? key_q : text_i;
  assign expected = expect_q == PLAIN && key_waiting_q && ctrl_lock_q ? SEQUENCE : expect_q;

  td820_tables tables (
      .options_i(controls_i),
      .store_return_i(options_i.store_return),
      .tab_identifier_i(options_i.tab_identifier),
      .valid_i(from_key || from_host),
      .code_i(code),
      .from_key_i(key_waiting_q),
      .escaped_i(expected == SEQUENCE),
      .command_o(listed)
  );

  // The tables' answer, unless the context overrules it.
  logic [6:0] stored;
  always_comb begin
    command = listed;
    stored = code[6:0];
    {is_mark, is_digit, delimiter} = '0;
    if (from_key || from_host) begin
      is_mark = from_host && code[7];
      is_digit = from_key && code >= "0" && code <= "9";
      delimiter = from_host
          && (code[6:0] == options_i.left_delimiter || code[6:0] == options_i.right_delimiter);
      if (is_mark) begin
        stored = ascii_pkg::code("?");
        case (code)
          link_pkg::MARK_START, link_pkg::MARK_START_HEADED:
          command = options_i.stx_clears
              || (options_i.soh_clears && code == link_pkg::MARK_START_HEADED)
              ? edit_pkg::BEGIN_CLEARED : edit_pkg::BEGIN_MESSAGE;
          link_pkg::MARK_DAMAGED: command = edit_pkg::PUT;
          link_pkg::MARK_GOOD: command = edit_pkg::NO_COMMAND;
          default: command = options_i.monitor ? edit_pkg::NO_COMMAND : edit_pkg::RETRACE;
        endcase
      end else if (from_host && code[6:0] == ascii_pkg::ETX) begin
        command = options_i.store_etx ? edit_pkg::MARK_END : edit_pkg::NO_COMMAND;
      end else if (!code[7] && expected == PLAIN) begin
        if (delimiter) begin
          command = edit_pkg::PUT;
          stored  = code[6:0] == options_i.left_delimiter ? ascii_pkg::US : ascii_pkg::RS;
        end else if (from_host && code[6:0] == ascii_pkg::LF) begin
          if (after_cr_q && !options_i.obey_lf_after_cr) command = edit_pkg::NO_COMMAND;
        end else if (from_host && code[6:0] == ascii_pkg::DLE) begin
          if (options_i.dle_is_prefix) command = edit_pkg::DROP_ONE;
        end else if ((lockout_q || options_i.upper_case_only) && code >= "a" && code <= "z") begin
          stored[5] = 1'b0;
        end
      end else if (!code[7] && expected != SEQUENCE) begin
        stored = code[6:0] - ascii_pkg::SP;
        command = expected == ROW && stored <= last_row_i && operand_o <= last_column_i
            ? edit_pkg::GO_TO : edit_pkg::NO_COMMAND;
      end
    end
  end

  always_ff @(posedge clk_i) begin
    {alarm_o, message_done_o} <= '0;
    if (done_i) command_o <= edit_pkg::NO_COMMAND;

    if (from_key || from_host) begin
      if (expected == ROW && !code[7] && command == edit_pkg::GO_TO) row_o <= stored;
      else operand_o <= stored;
      after_cr_q <= from_host && expected == PLAIN && !delimiter && code == 8'(ascii_pkg::CR);
      key_waiting_q <= 1'b0;
      expect_q <= PLAIN;

      if (!code[7] && !(from_host && code[6:0] == ascii_pkg::ETX)) begin
        case (expected)
          SEQUENCE: if (is_digit) {number_o[7:4], expect_q} <= {code[3:0], SECOND_DIGIT};
          SECOND_DIGIT: if (is_digit) {number_o[3:0], expect_q} <= {code[3:0], AFTER_NUMBER};
          COLUMN: expect_q <= ROW;
          SEARCH_CHAR: search_char_o <= code[6:0];
          DROP3: expect_q <= DROP2;
          DROP2: expect_q <= DROP1;
          default: ;
        endcase
      end

      case (command)
        edit_pkg::ALARM: alarm_o <= 1'b1;
        edit_pkg::NEGATIVE_ON, edit_pkg::NEGATIVE_OFF: negative_o <= command == edit_pkg::NEGATIVE_ON;
        edit_pkg::LOCKOUT_ON, edit_pkg::LOCKOUT_OFF: lockout_q <= command == edit_pkg::LOCKOUT_ON;
        edit_pkg::SEARCH_ON: searching_o <= 1'b1;
        edit_pkg::SEARCH_OFF: {searching_o, search_char_o} <= {1'b0, ascii_pkg::code("|")};
        edit_pkg::HOLD_RECEIVE: message_holds_o <= 1'b1;
        edit_pkg::ASK_SEQUENCE: expect_q <= SEQUENCE;
        edit_pkg::ASK_POSITION: expect_q <= COLUMN;
        edit_pkg::ASK_SEARCH_CHAR: expect_q <= SEARCH_CHAR;
        edit_pkg::DROP_ONE: expect_q <= DROP1;
        edit_pkg::DROP_THREE: expect_q <= DROP3;
        edit_pkg::PUT: begin
          if (room_q == '0) {overflowed_q, error_lamp_o} <= '1;
          else room_q <= room_q - 1'b1;
          if (room_q != '0 || !options_i.monitor) command_o <= command;
        end
        default: command_o <= command;
      endcase

      if (is_mark) begin
        case (code)
          link_pkg::MARK_START, link_pkg::MARK_START_HEADED: begin
            message_holds_o <= 1'b0;
            if (!options_i.monitor) {room_q, overflowed_q} <= {capacity, 1'b0};
          end
          link_pkg::MARK_DAMAGED, link_pkg::MARK_BAD: error_lamp_o <= 1'b1;
          link_pkg::MARK_GOOD: {message_done_o, error_lamp_o} <= {!options_i.monitor, overflowed_q};
          default: ;
        endcase
      end else if (from_key) begin
        case (code)
          key_pkg::LOCAL: {room_q, overflowed_q, error_lamp_o} <= {capacity, 2'b00};
          key_pkg::CTRL: {ctrl_lock_q, expect_q} <= {1'b0, ctrl_lock_q ? PLAIN : SEQUENCE};
          key_pkg::CTRL_LOCK: ctrl_lock_q <= 1'b1;
          key_pkg::SPCFY: outgoing_o <= edit_pkg::SEND_POSITION;
          key_pkg::XMT:
          outgoing_o <= expect_q == AFTER_NUMBER ? edit_pkg::SEND_NUMBER : edit_pkg::SEND_PAGE;
          default: ;
        endcase
      end
    end

    if (key_valid_i) {key_q, key_waiting_q} <= {key_i, 1'b1};

    if (rst_i) begin
      command_o <= edit_pkg::NO_COMMAND;
      outgoing_o <= edit_pkg::SEND_PAGE;
      expect_q <= PLAIN;
      room_q <= capacity;
      search_char_o <= ascii_pkg::code("|");
      {key_waiting_q, ctrl_lock_q, lockout_q, after_cr_q, overflowed_q} <= '0;
      {searching_o, negative_o, error_lamp_o, alarm_o, message_done_o} <= '0;
    end
  end
endmodule
