// Turns the text queue's words into jobs. Behind a multiplexor the first character names the monitor.
module stream_text (
    input logic clk_i,
    input logic sanders_i,
    input logic multiplexor_i,
    input logic store_etx_i,
    input logic [3:0] fitted_i,  // the monitors

    input  logic [7:0]       word_i,  // a character, or link_pkg::mark_e
    input  logic             take_i,
    output stream_pkg::job_t job_o
);
  typedef enum logic [2:0] {ADDRESS, TEXT, ESCAPE, COLUMN, ROW} state_e;
  logic [2:0] state_q, state_d;
  logic [3:0] monitors_q, monitors, sequel_q, sequel_d, phase;
  logic [4:0] command;
  logic [6:0] code, char, column_q, coordinate;
  logic after_cr_q, ends;

  assign code = word_i[6:0];
  assign coordinate = code - 7'h20;
  assign job_o = {monitors, command, char, coordinate[4:0], phase, ends, word_i == link_pkg::MARK_GOOD};

  always_comb begin
    {state_d, sequel_d, monitors} = {3'(TEXT), sequel_q, monitors_q};
    {command, char, phase, ends} = {5'(stream_pkg::NONE), 7'(ascii_pkg::SP), 4'(stream_pkg::UNCHANGED), 1'b0};
    if (word_i == link_pkg::MARK_START || word_i == link_pkg::MARK_START_HEADED) begin
      {command, phase, sequel_d} = {5'(stream_pkg::BEGIN), 4'(stream_pkg::RECEIVE), 4'(stream_pkg::KEYBOARD)};
      {state_d, monitors} = multiplexor_i ? {3'(ADDRESS), 4'b0000} : {3'(TEXT), 4'b0001};
    end else if (word_i == link_pkg::MARK_DAMAGED) begin
      {command, char} = {5'(stream_pkg::WRITE), sanders_i ? 7'(ascii_pkg::DEL) : ascii_pkg::code("?")};
    end else if (word_i == link_pkg::MARK_GOOD) begin
      {command, phase, ends} = {5'(stream_pkg::MARK), sequel_q, 1'b1};
      if (sequel_q == stream_pkg::SEND_SELECTIVE) command = stream_pkg::PREPARE;
      if (sequel_q == stream_pkg::SEND_FRAME || (sequel_q == stream_pkg::PRINT_FRAME && !sanders_i)) begin
        command = stream_pkg::HOME;
      end
    end else if (word_i[7]) begin
      {command, ends} = {5'(stream_pkg::RESTORE), 1'b1};
      phase = word_i == link_pkg::MARK_ABANDON ? stream_pkg::WAIT : stream_pkg::ERROR;
    end else if (code == ascii_pkg::NUL) begin
      state_d = state_q;
    end else if (code == ascii_pkg::ETX) begin
      if (store_etx_i) command = stream_pkg::STORE_ETX;
    end else if (state_q == ADDRESS) begin
      {command, phase} = {5'(stream_pkg::BEGIN), 4'(stream_pkg::RECEIVE)};
      for (int i = 0; i < 4; i++) monitors[i] = fitted_i[i] && (word_i == "0" || word_i == "1" + 8'(i));
    end else if (state_q == COLUMN) begin
      state_d = ROW;
    end else if (state_q == ROW) begin
      char = column_q;
      if (column_q < 7'd80 && coordinate < 7'(stream_pkg::Rows)) command = stream_pkg::POSITION;
    end else if (state_q == ESCAPE) begin
      case (word_i)
        "W": command = stream_pkg::FORMAT_ON;
        "X": command = stream_pkg::FORMAT_OFF;
        "?": sequel_d = stream_pkg::ERROR;
        "(": sequel_d = stream_pkg::SEND_SELECTIVE;
        ";": sequel_d = stream_pkg::PRINT_FRAME;
        "C": if (sanders_i) command = stream_pkg::CONVERSE;
        ")": if (!sanders_i) sequel_d = stream_pkg::SEND_FRAME;
        ":": if (!sanders_i) state_d = COLUMN;
        ".": if (!sanders_i) command = stream_pkg::SET_TAB;
        "!": if (!sanders_i) command = stream_pkg::INSERT_SPACE;
        "%": if (!sanders_i) command = stream_pkg::DELETE;
        "L": if (!sanders_i) command = stream_pkg::INSERT_LINE;
        "M": if (!sanders_i) command = stream_pkg::DELETE_LINE;
        default: ;
      endcase
    end else if (code >= ascii_pkg::RS || (code == ascii_pkg::GS && !sanders_i)) begin
      if (code != ascii_pkg::DEL) {command, char} = {5'(stream_pkg::WRITE), stream_pkg::folded(code)};
    end else if (stream_pkg::is_layout(code)) begin
      if (sanders_i) {command, char} = {5'(stream_pkg::WRITE), code == ascii_pkg::LF ? 7'(ascii_pkg::CR) : code};
      else if (code == ascii_pkg::HT) command = stream_pkg::TAB;
      else if (code == ascii_pkg::VT) command = stream_pkg::VARIABLE_TAB;
      else command = stream_pkg::NEW_LINE;
      if (code == ascii_pkg::LF && after_cr_q) command = stream_pkg::NONE;
    end else begin
      case (code)
        ascii_pkg::BS:  command = stream_pkg::LEFT;
        ascii_pkg::FS:  if (sanders_i) command = stream_pkg::RIGHT;
        ascii_pkg::DC3: if (!sanders_i) command = stream_pkg::BACK_LINE;
        ascii_pkg::DC4: command = stream_pkg::HOME;
        ascii_pkg::FF:  command = stream_pkg::ERASE;
        ascii_pkg::DC1: sequel_d = stream_pkg::WAIT;
        ascii_pkg::ESC: state_d = ESCAPE;
        default: ;
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    if (take_i) begin
      {state_q, sequel_q, monitors_q} <= {state_d, sequel_d, monitors};
      if (word_i != 8'(ascii_pkg::NUL)) begin
        column_q   <= coordinate;
        after_cr_q <= state_q == TEXT && word_i == 8'(ascii_pkg::CR);
      end
    end
  end
endmodule
