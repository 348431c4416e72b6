// Turns the text queue and the keys into editor commands. It follows ESC and CTRL sequences, keeps
// the states that they switch, and lights ERROR. A waiting key goes before queued text.
module decoder #(
    parameter bit TD830 = 0
) (
    input logic clk_i,
    input logic rst_i,

    input options_pkg::decoder_t  options_i,
    input options_pkg::controls_t controls_i,
    input logic [6:0]             last_row_i,
    input logic [6:0]             last_column_i,
    input logic                   panel_i,
    input logic                   new_options_i,  // one cycle, when registers come into force
    input logic                   page_selected_i,  // one cycle, for an ESC $ whose page exists

    input  logic       text_valid_i,
    input  logic [7:0] text_i,  // a character, or a link_pkg::mark_e
    output logic       text_ready_o,
    input  logic       key_valid_i,
    input  logic [7:0] key_i,

    output logic [6:0]         command_o,  // edit_pkg::command_e
    output logic [6:0]         operand_o,
    output logic [6:0]         row_o,
    output logic               from_host_o,
    input  logic               done_i,
    input  logic               pause_i,
    output logic               idle_o,

    // A sequence that the services follow
    input  logic diverted_i,
    input  logic divert_ctrl_i,  // it ends with the CTRL key
    output logic interrupt_o,

    // Peripherals
    output job_pkg::sequence_char_t spelled_o,
    output logic              in_message_o,
    output logic              message_failed_o,
    input  logic              device_error_i,

    output logic               message_done_o,
    output logic               message_holds_o,
    output logic               overflow_o,      // the message did not fit the queue
    output logic               monitor_full_o,
    output logic               transmit_o,
    input  logic               queued_i,        // another block has a message to send
    input  edit_pkg::message_e queued_message_i,
    input  logic               delivered_i,     // one cycle: the host has the message
    output edit_pkg::message_e outgoing_o,
    output logic [7:0]         number_o,

    output logic       searching_o,
    output logic [6:0] search_char_o,
    output logic       negative_o,
    output logic       capitals_o,  // a TD820 stores and draws every letter as a capital
    output logic       status_shown_o,
    output logic       alarm_o,
    output logic       alarm_enabled_o,
    output logic       error_lamp_o,
    output logic       ctrl_lamp_o
);
  // What the next character is taken for.
  typedef enum logic [3:0] {
    PLAIN, SEQUENCE, COLUMN, ROW, SEARCH_CHAR, DROP3, DROP2, DROP1, SECOND_DIGIT, AFTER_NUMBER,
    PAGE, CONTROL_CHAR, SERVICE
  } expect_e;

  expect_e expect_q, expected;
  logic [6:0] listed, command;
  logic [7:0] key_q, code;
  logic [11:0] room_q;  // characters that the page can still take from this message
  logic key_waiting_q, ctrl_lock_q, lockout_q, after_cr_q, overflowed_q;
  logic free, preparing, prepared_q, from_key, from_host, is_mark, is_digit, delimiter, folds;
  logic follows_message;
  logic [11:0] capacity;

  assign capacity = walk_pkg::characters_in(last_row_i + 1'b1, last_column_i);
  assign free = command_o == edit_pkg::NO_COMMAND && !pause_i;
  assign monitor_full_o = options_i.monitor && overflowed_q;
  assign capitals_o = !TD830 && (lockout_q || options_i.upper_case_only);
  assign idle_o = free && !key_waiting_q;
  assign text_ready_o = prepared_q && !key_waiting_q;
  assign ctrl_lamp_o = ctrl_lock_q || diverted_i || expect_q != PLAIN;

  // In Transmit there is no text or key to act on, so the editor is free for this.
  assign follows_message = !TD830 && delivered_i && outgoing_o == edit_pkg::SEND_PAGE;

  // Each key or character is looked up in one cycle and acted on in the next.
  assign preparing = free && !prepared_q && (key_waiting_q || text_valid_i);
  assign from_key = prepared_q && key_waiting_q;
  assign from_host = text_ready_o && !monitor_full_o && text_i != 8'(ascii_pkg::NUL);
  assign code = key_waiting_q ? key_q : text_i;
  assign expected = diverted_i ? SERVICE
      : expect_q == PLAIN && key_waiting_q && ctrl_lock_q ? SEQUENCE : expect_q;

  burroughs_tables #(.TD830(TD830)) tables (
      .clk_i,
      .options_i(controls_i),
      .prepare_i(preparing),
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
    {is_mark, is_digit, delimiter, folds} = '0;
    if (from_key || from_host) begin
      is_mark = from_host && code[7];
      is_digit = from_key && code >= "0" && code <= "9";
      delimiter = from_host
          && (code[6:0] == options_i.left_delimiter || code[6:0] == options_i.right_delimiter);
      folds = TD830 ? from_key && options_i.upper_case_only && code[6]
                    : capitals_o && ascii_pkg::is_lower_case(code[6:0]);
      if (is_mark) begin
        stored = code == link_pkg::MARK_DAMAGED ? ascii_pkg::code("?") : ascii_pkg::SP;
        case (code)
          link_pkg::MARK_START, link_pkg::MARK_START_HEADED:
          if (options_i.stx_clears
              || (options_i.soh_clears && code == link_pkg::MARK_START_HEADED)) begin
            command = options_i.soh_keeps_forms ? edit_pkg::FILL_PAGE : edit_pkg::BEGIN_CLEARED;
          end else begin
            command = options_i.soh_keeps_forms ? edit_pkg::TOUCH : edit_pkg::BEGIN_MESSAGE;
          end
          link_pkg::MARK_DAMAGED: command = edit_pkg::PUT;
          link_pkg::MARK_GOOD: command = edit_pkg::NO_COMMAND;
          default: command = TD830 || options_i.monitor ? edit_pkg::NO_COMMAND : edit_pkg::RETRACE;
        endcase
      end else if (from_host && code[6:0] == ascii_pkg::ETX) begin
        {command, stored} = {edit_pkg::MARK_END, 5'd0, options_i.etx_advances, options_i.store_etx};
      end else if (code[7]) begin
        stored = ascii_pkg::SP;
        if (divert_ctrl_i && code == key_pkg::CTRL) begin
          command = edit_pkg::DIVERTED;
          stored = ascii_pkg::NUL;
        end
      end else if (expected == SERVICE) begin
        command = edit_pkg::DIVERTED;
      end else if (expected == PLAIN) begin
        if (delimiter) begin
          command = edit_pkg::PUT;
          stored  = code[6:0] == options_i.left_delimiter ? ascii_pkg::US : ascii_pkg::RS;
        end else if (from_host && code[6:0] == ascii_pkg::LF) begin
          if (after_cr_q && !options_i.obey_lf_after_cr) command = edit_pkg::NO_COMMAND;
        end else if (from_host && code[6:0] == ascii_pkg::DLE) begin
          if (options_i.dle_is_prefix) command = edit_pkg::DROP_ONE;
        end else if (folds) begin
          stored[5] = 1'b0;
        end
      end else if (expected != SEQUENCE) begin
        // A TD820's row counter takes only five bits of its character.
        stored = !TD830 && expected == ROW ? 7'(code[4:0]) : code[6:0] - ascii_pkg::SP;
        command = expected == ROW && (!TD830 || code[6:0] >= ascii_pkg::SP) && stored <= last_row_i
            && operand_o <= last_column_i ? edit_pkg::GO_TO : edit_pkg::NO_COMMAND;
        if (TD830 && expected == PAGE) command = edit_pkg::SELECT_PAGE;
        if (TD830 && expected == CONTROL_CHAR && stored < ascii_pkg::SP) begin
          command = edit_pkg::PUT_TYPED;
        end
      end
    end
  end

  always_ff @(posedge clk_i) begin
    {alarm_o, message_done_o, interrupt_o, overflow_o, transmit_o} <= '0;
    if (new_options_i || page_selected_i) room_q <= capacity;
    if (queued_i) outgoing_o <= queued_message_i;
    if (device_error_i) error_lamp_o <= 1'b1;
    {spelled_o.first, spelled_o.further, message_failed_o} <= '0;
    if (done_i) command_o <= edit_pkg::NO_COMMAND;
    if (follows_message) command_o <= edit_pkg::TO_CLOSING_ETX;

    if (from_key || from_host) begin
      if (command == edit_pkg::GO_TO) row_o <= stored;
      else operand_o <= stored;
      after_cr_q <= from_host && expected == PLAIN && !delimiter && code == 8'(ascii_pkg::CR);
      from_host_o <= from_host;
      key_waiting_q <= 1'b0;
      // Of a bad message a TD830 sees only the end, which must not disturb the operator.
      if (!(TD830 && is_mark && code > link_pkg::MARK_GOOD)) begin
        interrupt_o <= diverted_i && command != edit_pkg::DIVERTED;
        expect_q <= PLAIN;
      end

      if (!code[7] && !(from_host && code[6:0] == ascii_pkg::ETX)) begin
        spelled_o.first <= (expected == SEQUENCE && code[6:0] != ascii_pkg::DLE)
            || (expected == PLAIN && command == edit_pkg::DROP_ONE);
        spelled_o.further <= expected == DROP3 || expected == DROP2 || expected == DROP1;
        spelled_o.last <= expected == DROP1;
        spelled_o.from_key <= from_key;
        spelled_o.code <= code[6:0];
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
        edit_pkg::TOGGLE_ALARM: {alarm_enabled_o, alarm_o} <= {2{!alarm_enabled_o}};
        edit_pkg::TRANSMIT: {transmit_o, outgoing_o} <= {1'b1, edit_pkg::SEND_PAGE};
        edit_pkg::NEGATIVE_ON, edit_pkg::NEGATIVE_OFF:
        if (!panel_i) negative_o <= command == edit_pkg::NEGATIVE_ON;
        edit_pkg::LOCKOUT_ON, edit_pkg::LOCKOUT_OFF: lockout_q <= command == edit_pkg::LOCKOUT_ON;
        edit_pkg::SEARCH_ON: searching_o <= 1'b1;
        edit_pkg::SEARCH_OFF: {searching_o, search_char_o} <= {1'b0, ascii_pkg::code("|")};
        edit_pkg::HOLD_RECEIVE: message_holds_o <= 1'b1;
        edit_pkg::ASK_SEQUENCE: expect_q <= SEQUENCE;
        edit_pkg::ASK_POSITION: expect_q <= COLUMN;
        edit_pkg::ASK_SEARCH_CHAR: expect_q <= SEARCH_CHAR;
        edit_pkg::ASK_PAGE: expect_q <= PAGE;
        edit_pkg::ASK_CONTROL_CHAR: expect_q <= CONTROL_CHAR;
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
        in_message_o <= code < link_pkg::MARK_GOOD;
        message_failed_o <= code > link_pkg::MARK_GOOD;
        case (code)
          link_pkg::MARK_START, link_pkg::MARK_START_HEADED: begin
            message_holds_o <= 1'b0;
            if (!options_i.monitor) {room_q, overflowed_q} <= {capacity, 1'b0};
          end
          link_pkg::MARK_DAMAGED, link_pkg::MARK_BAD: error_lamp_o <= 1'b1;
          link_pkg::MARK_OVERFLOW: {error_lamp_o, overflow_o} <= '1;
          link_pkg::MARK_GOOD: {message_done_o, error_lamp_o} <= {!options_i.monitor, overflowed_q};
          default: ;
        endcase
      end else if (from_key) begin
        case (code)
          key_pkg::LOCAL:
          {room_q, overflowed_q, error_lamp_o, status_shown_o, alarm_enabled_o} <= {capacity,
              4'b0001};
          key_pkg::CTRL:
          if (!divert_ctrl_i) begin
            if (ctrl_lock_q) ctrl_lock_q <= 1'b0;
            else if (TD830 && expect_q == SEQUENCE) status_shown_o <= status_shown_o ^ panel_i;
            else expect_q <= SEQUENCE;
          end
          key_pkg::CTRL_LOCK: ctrl_lock_q <= 1'b1;
          key_pkg::SPCFY: outgoing_o <= edit_pkg::SEND_POSITION;
          key_pkg::XMT:
          outgoing_o <= expect_q == AFTER_NUMBER ? edit_pkg::SEND_NUMBER : edit_pkg::SEND_PAGE;
          default: ;
        endcase
      end
    end

    if (monitor_full_o) in_message_o <= 1'b0;  // its end mark will be dropped
    prepared_q <= preparing && !key_valid_i && !follows_message && !rst_i;
    if (key_valid_i) {key_q, key_waiting_q} <= {key_i, 1'b1};

    if (rst_i) begin
      command_o <= edit_pkg::NO_COMMAND;
      outgoing_o <= edit_pkg::SEND_PAGE;
      expect_q <= PLAIN;
      room_q <= capacity;
      search_char_o <= ascii_pkg::code("|");
      lockout_q <= 1'b0;
      alarm_enabled_o <= 1'b1;
      {key_waiting_q, ctrl_lock_q, after_cr_q, overflowed_q, status_shown_o, in_message_o} <= '0;
      {searching_o, negative_o, error_lamp_o, alarm_o, message_done_o, overflow_o,
          transmit_o} <= '0;
    end
  end
endmodule
