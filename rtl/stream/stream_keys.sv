// What a key means in the phase that its monitor is in: a job, and perhaps a signal to the link.
module stream_keys (
    input logic       clk_i,
    input logic       rst_i,
    input logic       sanders_i,
    input logic       switched_i,
    input logic [3:0] fitted_monitors_i,

    input logic [7:0] key_i,  // a character, or key_pkg::key_e
    input logic       take_i,

    // The monitor that has the keyboard and the picture
    output logic [1:0]         shown_monitor_o,
    input  stream_pkg::phase_e shown_phase_i,
    input  logic [3:0]         formatted_i,  // a bit for each monitor

    // Valid with take_i
    output stream_pkg::job_t       job_o,
    output stream_pkg::line_keys_t line_keys_o
);
  stream_pkg::command_e command;
  stream_pkg::phase_e phase;
  logic [6:0] code;
  logic [1:0] next_monitor;
  logic after_insert_q;  // the last key was INS_CHAR
  logic inserts, is_character, in_keyboard, in_receive, in_error;

  assign in_keyboard = shown_phase_i == stream_pkg::KEYBOARD;
  assign in_receive = shown_phase_i == stream_pkg::RECEIVE;
  assign in_error = shown_phase_i == stream_pkg::ERROR;
  assign inserts = after_insert_q && !formatted_i[shown_monitor_o];
  assign is_character = !key_i[7];
  assign next_monitor = shown_monitor_o + 2'd1;

  assign line_keys_o.xmt = take_i && key_i == key_pkg::XMT && stream_pkg::is_send(shown_phase_i);
  assign line_keys_o.enquire = take_i && key_i == key_pkg::ENQUIRE;
  assign line_keys_o.break_text = take_i && key_i == key_pkg::BREAK && in_receive;
  assign line_keys_o.disconnect = take_i && key_i == key_pkg::DISCONNECT && switched_i;

  assign job_o.monitors = 4'b0001 << shown_monitor_o;
  assign job_o.command = command;
  assign job_o.code = code;
  assign job_o.row = '0;
  assign job_o.phase = phase;
  assign job_o.ends_text = 1'b0;
  assign job_o.good = 1'b0;

  always_comb begin
    command = stream_pkg::NONE;
    code = ascii_pkg::SP;
    phase = stream_pkg::UNCHANGED;

    if (take_i && in_keyboard) begin
      case (key_i)
        key_pkg::RCV:    phase = stream_pkg::WAIT;
        key_pkg::REPORT: phase = stream_pkg::SEND_POSITIVE;
        key_pkg::XMT: begin
          command = stream_pkg::PREPARE;
          phase = stream_pkg::SEND_SELECTIVE;
        end
        key_pkg::FRAME_SEND: begin
          command = stream_pkg::HOME;
          phase = stream_pkg::SEND_FRAME;
        end
        key_pkg::PRINT: begin
          if (!sanders_i) command = stream_pkg::MARK;
          phase = sanders_i ? stream_pkg::PRINT_FRAME : stream_pkg::PRINT_SELECTIVE;
        end
        key_pkg::PRINT_ALL: begin
          command = stream_pkg::HOME;
          phase = stream_pkg::PRINT_FRAME;
        end

        // The Sanders stores these three like characters.
        key_pkg::RETURN: begin
          if (sanders_i) code = ascii_pkg::CR;
          command = sanders_i ? stream_pkg::WRITE
              : inserts ? stream_pkg::INSERT_LINE : stream_pkg::NEW_LINE;
        end
        key_pkg::TAB: begin
          code = ascii_pkg::HT;
          command = sanders_i ? stream_pkg::WRITE : stream_pkg::TAB;
        end
        key_pkg::VTAB: begin
          code = ascii_pkg::VT;
          command = sanders_i ? stream_pkg::WRITE : stream_pkg::VARIABLE_TAB;
        end

        key_pkg::RIGHT:    command = stream_pkg::RIGHT;
        key_pkg::LEFT:     command = stream_pkg::LEFT;
        key_pkg::UP:       command = stream_pkg::BACK_LINE;
        key_pkg::HOME:     command = stream_pkg::HOME;
        key_pkg::CLEAR:    command = stream_pkg::CLEAR;
        key_pkg::TAB_SET:  command = stream_pkg::SET_TAB;
        key_pkg::TAB_DEL:  command = stream_pkg::DELETE_TAB;
        key_pkg::SKIP:     command = stream_pkg::NEXT_FIELD;
        key_pkg::INS_LINE: command = stream_pkg::INSERT_LINE;
        key_pkg::DEL_CHAR: command = stream_pkg::DELETE;
        key_pkg::DEL_LINE: command = stream_pkg::DELETE_LINE;
        key_pkg::FORMAT:   command = stream_pkg::FORMAT_OFF;
        key_pkg::TYPE:     command = stream_pkg::FORMAT_ON;
        key_pkg::CONV:     command = stream_pkg::CONVERSE;

        // The B9351's space bar only moves over a character; ERASE is the space that replaces it.
        default: begin
          if (is_character) code = stream_pkg::upper_case(key_i[6:0]);
          if (is_character || key_i == key_pkg::ERASE) begin
            if (inserts) command = stream_pkg::INSERT;
            else if (key_i == " " && !sanders_i) command = stream_pkg::RIGHT;
            else command = stream_pkg::WRITE;
          end
        end
      endcase
    end

    // The keys that work in other phases
    if (take_i) begin
      case (key_i)
        key_pkg::REPORT:     if (in_error) phase = stream_pkg::SEND_NEGATIVE;
        key_pkg::ERROR:      if (in_error) phase = stream_pkg::KEYBOARD;
        key_pkg::BREAK:      if (in_receive) phase = stream_pkg::KEYBOARD;
        key_pkg::DISCONNECT: if (switched_i) phase = stream_pkg::KEYBOARD;
        key_pkg::LOCAL:      if (!in_receive) phase = stream_pkg::KEYBOARD;
        key_pkg::RESET: begin
          if (!in_receive) begin
            command = stream_pkg::ERASE;
            phase = stream_pkg::KEYBOARD;
          end
        end
        default: ;
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    if (take_i) begin
      after_insert_q <= key_i == key_pkg::INS_CHAR;
      if (key_i == key_pkg::MONITOR) begin
        shown_monitor_o <= fitted_monitors_i[next_monitor] ? next_monitor : '0;
      end
    end
    if (!in_keyboard) after_insert_q <= 1'b0;

    if (rst_i) begin
      after_insert_q  <= 1'b0;
      shown_monitor_o <= '0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // MONITOR steps only through the monitors that there are.
  `ASSERT(ShownMonitorIsFitted, fitted_monitors_i[shown_monitor_o])
`endif
endmodule
