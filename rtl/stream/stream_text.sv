// Turns each word of the text queue into a job.
module stream_text (
    input logic       clk_i,
    input logic       sanders_i,
    input logic       multiplexor_i,  // a text's first character names its monitor
    input logic       store_etx_i,
    input logic [3:0] fitted_monitors_i,

    input  logic [7:0]       word_i,  // a character, or link_pkg::mark_e
    input  logic             take_i,
    output stream_pkg::job_t job_o
);
  // What the next character is. Every text starts with a mark, so there is no reset.
  typedef enum logic [2:0] {
    ADDRESS,  // the monitor: 1 to 4, or 0 for all
    TEXT,     // a character or a control code
    ESCAPE,   // the one after ESC
    COLUMN,   // the first after ESC :
    ROW       // the second
  } state_e;

  state_e state_q, state_d;
  stream_pkg::phase_e final_phase_q, final_phase_d;  // that the message asks for, if it is good
  stream_pkg::phase_e phase;
  stream_pkg::command_e command;
  logic [3:0] monitors_q, monitors_d;
  logic [6:0] char;        // that came
  logic [6:0] code;        // for the job
  logic [6:0] coordinate;  // the character as a row or column
  logic [6:0] column_q;
  logic is_mark, ends_text, after_cr_q;

  assign is_mark = word_i[7];
  assign char = word_i[6:0];
  assign coordinate = char - ascii_pkg::SP;

  assign job_o.monitors = monitors_d;
  assign job_o.command = command;
  assign job_o.code = code;
  assign job_o.row = coordinate[4:0];
  assign job_o.phase = phase;
  assign job_o.ends_text = ends_text;
  assign job_o.good = word_i == link_pkg::MARK_GOOD;

  always_comb begin
    state_d = TEXT;
    final_phase_d = final_phase_q;
    monitors_d = monitors_q;
    command = stream_pkg::NONE;
    code = ascii_pkg::SP;
    phase = stream_pkg::UNCHANGED;
    ends_text = 1'b0;

    if (is_mark) begin
      case (word_i)
        link_pkg::MARK_START, link_pkg::MARK_START_HEADED: begin
          command = stream_pkg::BEGIN;
          phase = stream_pkg::RECEIVE;
          final_phase_d = stream_pkg::KEYBOARD;
          monitors_d = multiplexor_i ? 4'b0000 : 4'b0001;
          if (multiplexor_i) state_d = ADDRESS;
        end
        link_pkg::MARK_DAMAGED: begin
          command = stream_pkg::WRITE;
          code = sanders_i ? 7'(ascii_pkg::DEL) : ascii_pkg::code("?");
        end
        link_pkg::MARK_GOOD: begin
          ends_text = 1'b1;
          phase = final_phase_q;
          case (final_phase_q)
            stream_pkg::SEND_SELECTIVE: command = stream_pkg::PREPARE;
            stream_pkg::SEND_FRAME:     command = stream_pkg::HOME;
            stream_pkg::PRINT_FRAME:    command = sanders_i ? stream_pkg::MARK : stream_pkg::HOME;
            default:                    command = stream_pkg::MARK;
          endcase
        end
        default: begin  // bad, too long for the queue, or abandoned
          ends_text = 1'b1;
          command = stream_pkg::RESTORE;
          phase = word_i == link_pkg::MARK_ABANDON ? stream_pkg::WAIT : stream_pkg::ERROR;
        end
      endcase
    end else if (char == ascii_pkg::NUL) begin
      state_d = state_q;
    end else if (char == ascii_pkg::ETX) begin
      if (store_etx_i) command = stream_pkg::STORE_ETX;
    end else if (state_q == ADDRESS) begin
      command = stream_pkg::BEGIN;
      phase = stream_pkg::RECEIVE;
      for (int i = 0; i < stream_pkg::Monitors; i++) begin
        monitors_d[i] = fitted_monitors_i[i] && (word_i == "0" || word_i == "1" + 8'(i));
      end
    end else if (state_q == COLUMN) begin
      state_d = ROW;
    end else if (state_q == ROW) begin
      code = column_q;
      if (column_q < stream_pkg::Columns && coordinate < 7'(stream_pkg::Rows)) begin
        command = stream_pkg::POSITION;
      end
    end else if (state_q == ESCAPE) begin
      case (word_i)
        "W": command = stream_pkg::FORMAT_ON;
        "X": command = stream_pkg::FORMAT_OFF;
        "?": final_phase_d = stream_pkg::ERROR;
        "(": final_phase_d = stream_pkg::SEND_SELECTIVE;
        ";": final_phase_d = stream_pkg::PRINT_FRAME;
        "C": if (sanders_i) command = stream_pkg::CONVERSE;
        ")": if (!sanders_i) final_phase_d = stream_pkg::SEND_FRAME;
        ":": if (!sanders_i) state_d = COLUMN;
        ".": if (!sanders_i) command = stream_pkg::SET_TAB;
        "!": if (!sanders_i) command = stream_pkg::INSERT_SPACE;
        "%": if (!sanders_i) command = stream_pkg::DELETE;
        "L": if (!sanders_i) command = stream_pkg::INSERT_LINE;
        "M": if (!sanders_i) command = stream_pkg::DELETE_LINE;
        default: ;
      endcase
    end else if (char >= ascii_pkg::RS || (char == ascii_pkg::GS && !sanders_i)) begin
      if (char != ascii_pkg::DEL) begin
        command = stream_pkg::WRITE;
        code = stream_pkg::upper_case(char);
      end
    end else if (stream_pkg::is_layout(char)) begin
      // The Sanders stores a layout code like a character; on the B9351 it moves the cursor.
      if (sanders_i) code = char == ascii_pkg::LF ? 7'(ascii_pkg::CR) : char;
      if (char == ascii_pkg::LF && after_cr_q) command = stream_pkg::NONE;
      else if (sanders_i) command = stream_pkg::WRITE;
      else if (char == ascii_pkg::HT) command = stream_pkg::TAB;
      else if (char == ascii_pkg::VT) command = stream_pkg::VARIABLE_TAB;
      else command = stream_pkg::NEW_LINE;
    end else begin
      case (char)
        ascii_pkg::BS:  command = stream_pkg::LEFT;
        ascii_pkg::FS:  if (sanders_i) command = stream_pkg::RIGHT;
        ascii_pkg::DC3: if (!sanders_i) command = stream_pkg::BACK_LINE;
        ascii_pkg::DC4: command = stream_pkg::HOME;
        ascii_pkg::FF:  command = stream_pkg::ERASE;
        ascii_pkg::DC1: final_phase_d = stream_pkg::WAIT;
        ascii_pkg::ESC: state_d = ESCAPE;
        default: ;
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    if (take_i) begin
      state_q       <= state_d;
      final_phase_q <= final_phase_d;
      monitors_q    <= monitors_d;
      if (word_i != 8'(ascii_pkg::NUL)) begin
        column_q   <= coordinate;
        after_cr_q <= state_q == TEXT && word_i == 8'(ascii_pkg::CR);
      end
    end
  end
endmodule
