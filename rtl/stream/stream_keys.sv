// What a key means in the phase that its monitor is in: a job, and perhaps a signal to the link.
module stream_keys (
    input logic clk_i,
    input logic rst_i,
    input logic sanders_i,
    input logic switched_i,
    input logic [3:0] fitted_i,  // the monitors

    input  logic [7:0]       key_i,
    input  logic             take_i,
    output logic [1:0]       monitor_o,  // the one that has the keyboard and the picture
    input  logic [3:0]       phase_i,    // its phase
    input  logic             formatted_i,
    output stream_pkg::job_t job_o,

    output logic xmt_o,
    output logic enquire_o,
    output logic break_o,
    output logic disconnect_o
);
  logic [6:0] char;
  logic [4:0] command;
  logic [3:0] phase;
  logic inserting_q, inserts, composing, interruptible;

  assign composing = phase_i == stream_pkg::KEYBOARD;
  assign interruptible = phase_i != stream_pkg::RECEIVE;
  assign inserts = inserting_q && !formatted_i;
  assign xmt_o = take_i && key_i == key_pkg::XMT && phase_i >= stream_pkg::SEND_SELECTIVE;
  assign enquire_o = take_i && key_i == key_pkg::ENQUIRE;
  assign break_o = take_i && key_i == key_pkg::BREAK && phase_i == stream_pkg::RECEIVE;
  assign disconnect_o = take_i && key_i == key_pkg::DISCONNECT && switched_i;
  assign job_o = {4'b0001 << monitor_o, command, char, 5'd0, phase, 2'b00};

  always_comb begin
    {command, char, phase} = {5'(stream_pkg::NONE), 7'(ascii_pkg::SP), 4'(stream_pkg::UNCHANGED)};
    if (take_i && composing) begin
      case (key_i)
        key_pkg::RCV: phase = stream_pkg::WAIT;
        key_pkg::XMT: {command, phase} = {5'(stream_pkg::PREPARE), 4'(stream_pkg::SEND_SELECTIVE)};
        key_pkg::FRAME_SEND: {command, phase} = {5'(stream_pkg::HOME), 4'(stream_pkg::SEND_FRAME)};
        key_pkg::PRINT_ALL: {command, phase} = {5'(stream_pkg::HOME), 4'(stream_pkg::PRINT_FRAME)};
        key_pkg::PRINT:
        if (sanders_i) phase = stream_pkg::PRINT_FRAME;
        else {command, phase} = {5'(stream_pkg::MARK), 4'(stream_pkg::PRINT_SELECTIVE)};
        key_pkg::REPORT: phase = stream_pkg::SEND_POSITIVE;
        key_pkg::RIGHT: command = stream_pkg::RIGHT;
        key_pkg::LEFT: command = stream_pkg::LEFT;
        key_pkg::UP: command = stream_pkg::BACK_LINE;
        key_pkg::HOME: command = stream_pkg::HOME;
        key_pkg::CLEAR: command = stream_pkg::CLEAR;
        key_pkg::RETURN:
        if (sanders_i) {command, char} = {5'(stream_pkg::WRITE), 7'(ascii_pkg::CR)};
        else command = inserts ? stream_pkg::INSERT_LINE : stream_pkg::NEW_LINE;
        key_pkg::TAB: {command, char} = {sanders_i ? stream_pkg::WRITE : stream_pkg::TAB, 7'(ascii_pkg::HT)};
        key_pkg::VTAB:
        {command, char} = {sanders_i ? stream_pkg::WRITE : stream_pkg::VARIABLE_TAB, 7'(ascii_pkg::VT)};
        key_pkg::TAB_SET: command = stream_pkg::SET_TAB;
        key_pkg::TAB_DEL: command = stream_pkg::DELETE_TAB;
        key_pkg::SKIP: command = stream_pkg::NEXT_FIELD;
        key_pkg::INS_LINE: command = stream_pkg::INSERT_LINE;
        key_pkg::DEL_CHAR: command = stream_pkg::DELETE;
        key_pkg::DEL_LINE: command = stream_pkg::DELETE_LINE;
        key_pkg::FORMAT: command = stream_pkg::FORMAT_OFF;
        key_pkg::TYPE: command = stream_pkg::FORMAT_ON;
        key_pkg::CONV: command = stream_pkg::CONVERSE;
        default:
        if (!key_i[7] || key_i == key_pkg::ERASE) begin
          if (!key_i[7]) char = stream_pkg::folded(key_i[6:0]);
          command = inserts ? stream_pkg::INSERT
              : key_i == " " && !sanders_i ? stream_pkg::RIGHT : stream_pkg::WRITE;
        end
      endcase
    end
    if (phase_i == stream_pkg::ERROR && key_i == key_pkg::REPORT) phase = stream_pkg::SEND_NEGATIVE;
    if (interruptible && key_i == key_pkg::RESET) command = stream_pkg::ERASE;
    if (break_o || disconnect_o || (phase_i == stream_pkg::ERROR && key_i == key_pkg::ERROR)
        || (interruptible && (key_i == key_pkg::LOCAL || key_i == key_pkg::RESET))) begin
      phase = stream_pkg::KEYBOARD;
    end
  end

  always_ff @(posedge clk_i) begin
    if (take_i) begin
      inserting_q <= key_i == key_pkg::INS_CHAR;
      if (key_i == key_pkg::MONITOR) monitor_o <= fitted_i[monitor_o+2'd1] ? monitor_o + 2'd1 : 2'd0;
    end
    if (!composing) inserting_q <= 1'b0;
    if (rst_i) {inserting_q, monitor_o} <= '0;
  end
endmodule
