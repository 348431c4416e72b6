// Serves the queue one entry at a time: it sends keys and answers, keeps the lock and the data
// panel, and hands every code to the editor, whose cells it passes on for XMIT and PRINT.
module m46_control (
    input logic clk_i,
    input logic rst_i,
    input logic tick_1khz_i,

    input logic [8*m46_pkg::AnswerBackLength-1:0] answer_back_i,
    input logic                                   has_printer_i,
    input logic                                   local_i,

    input  logic            valid_i,
    input  m46_pkg::entry_t entry_i,  // steady until done_o
    input  logic            halt_i,
    output logic            done_o,

    // Editor
    output logic                edit_o,
    output logic                read_o,
    input  logic                editing_i,
    input  walk_pkg::position_t cursor_i,
    input  logic                cell_valid_i,
    input  logic [6:0]          cell_i,
    output logic                next_cell_o,
    output logic                last_cell_o,

    // Line
    output logic       send_o,
    output logic [6:0] code_o,
    input  logic       taken_i,
    input  logic       sending_i,
    output logic       break_o,
    output logic       transmitting_o,

    output logic print_o,  // cell_i is on offer
    input  logic printed_i,

    output logic        locked_o,
    output logic [15:0] panel_o,
    output logic        bell_o
);
  localparam logic [7:0] BreakMs = 8'd250, MarkMs = 8'd20;

  typedef enum logic [3:0] {
    IDLE, SEND_KEY, OBEY, SEND_COLUMN, SEND_ROW, ANSWER, TRANSMIT, PRINT, BREAK, MARK, DONE
  } state_e;
  logic [3:0] state_q;  // state_e
  logic [7:0] count_q, answer;
  logic obeys, transmits, prints, at_etx, answer_ends;

  assign obeys = state_q == OBEY && entry_i.kind != m46_pkg::COLUMN && entry_i.kind != m46_pkg::ROW;
  assign transmits = obeys && locked_o && entry_i.code == m46_pkg::XMIT;
  assign prints = obeys && locked_o && has_printer_i && entry_i.code == m46_pkg::PRINT;
  assign read_o = transmits || prints;
  assign edit_o = state_q == OBEY && !read_o;
  assign bell_o = obeys && entry_i.code == ascii_pkg::BEL;
  assign done_o = state_q == DONE;
  assign transmitting_o = state_q == TRANSMIT;

  assign at_etx = cell_i == ascii_pkg::ETX;
  assign print_o = state_q == PRINT && cell_valid_i && !at_etx;
  assign next_cell_o = state_q == PRINT ? printed_i || at_etx : taken_i;
  assign last_cell_o = at_etx || (state_q == PRINT && halt_i);

  assign answer = answer_back_i[8*count_q[4:0]+:8];
  assign answer_ends = count_q == 8'(m46_pkg::AnswerBackLength) || answer == '0
      || answer == 8'(ascii_pkg::EOT);

  always_comb begin
    case (state_q)
      SEND_KEY: {send_o, code_o} = {1'b1, entry_i.code};
      SEND_COLUMN: {send_o, code_o} = {1'b1, ~cursor_i.column};
      SEND_ROW: {send_o, code_o} = {1'b1, ~cursor_i.row};
      ANSWER: {send_o, code_o} = {!answer_ends, answer[6:0]};
      default: {send_o, code_o} = {transmitting_o && cell_valid_i, cell_i};
    endcase
  end

  always_ff @(posedge clk_i) begin
    case (state_q)
      IDLE:
      if (valid_i && !editing_i) begin
        count_q <= '0;
        case (entry_i.kind)
          m46_pkg::KEY_SENT, m46_pkg::KEY_SENT_AND_SHOWN: state_q <= SEND_KEY;
          m46_pkg::BREAK: if (!sending_i) {state_q, break_o} <= {BREAK, 1'b1};
          m46_pkg::PANEL_LAMP: {state_q, panel_o} <= {DONE, panel_o | 16'd1 << entry_i.code[3:0]};
          default: state_q <= OBEY;
        endcase
      end
      SEND_KEY: if (taken_i) state_q <= entry_i.kind == m46_pkg::KEY_SENT ? DONE : OBEY;
      OBEY: begin
        state_q <= transmits ? TRANSMIT : prints ? PRINT : DONE;
        if (obeys) begin
          case (entry_i.code)
            m46_pkg::LOCK: locked_o <= 1'b1;
            m46_pkg::REL: locked_o <= 1'b0;
            m46_pkg::CDP: panel_o <= '0;
            m46_pkg::RCA: state_q <= SEND_COLUMN;
            ascii_pkg::ENQ: if (!local_i) state_q <= ANSWER;
            default: ;
          endcase
        end
      end
      SEND_COLUMN: if (taken_i) state_q <= SEND_ROW;
      SEND_ROW: if (taken_i) state_q <= DONE;
      ANSWER: begin
        if (answer_ends) state_q <= DONE;
        else if (taken_i) count_q <= count_q + 1'b1;
      end
      TRANSMIT, PRINT: if (!editing_i) state_q <= DONE;
      BREAK: begin
        if (count_q == BreakMs) {state_q, count_q, break_o} <= {MARK, 8'd0, 1'b0};
        else if (tick_1khz_i) count_q <= count_q + 1'b1;
      end
      MARK: begin  // so that the next start bit has an edge
        if (count_q == MarkMs) state_q <= DONE;
        else if (tick_1khz_i) count_q <= count_q + 1'b1;
      end
      default: state_q <= IDLE;
    endcase
    if (local_i) locked_o <= 1'b0;
    if (rst_i) {state_q, locked_o, panel_o, break_o} <= {IDLE, 18'd0};
  end
endmodule
