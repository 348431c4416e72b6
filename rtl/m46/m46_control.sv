// Serves the queue one entry at a time: it sends keys and answers, keeps the lock and the data
// panel, and hands every code to the editor, whose cells it passes on for XMIT and PRINT.
module m46_control (
    input logic clk_i,
    input logic rst_i,
    input logic tick_1khz_i,

    input logic [8*m46_pkg::AnswerBackLength-1:0] answer_back_i,  // from the low byte up
    input logic                                   has_printer_i,
    input logic                                   in_local_i,

    // Queue
    input  m46_pkg::queued_t head_i,  // steady until head_done_o
    output logic             head_done_o,
    input  logic             halt_i,  // an HLO waits behind it

    // Editor
    output m46_pkg::order_t     order_o,
    input  logic                editing_i,
    input  walk_pkg::position_t cursor_i,
    input  m46_pkg::text_t      text_i,
    output m46_pkg::demand_t    demand_o,

    // Line
    output m46_pkg::offer_t offer_o,
    input  m46_pkg::grant_t grant_i,

    // Hard copy adapter
    output logic       printer_valid_o,
    output logic [6:0] printer_data_o,
    input  logic       printer_ready_i,

    output logic        locked_o,  // the keyboard
    output logic [15:0] panel_o,
    output logic        bell_o     // one cycle
);
  localparam logic [7:0] BreakMs = 8'd250, MarkMs = 8'd20;

  typedef enum logic [3:0] {
    IDLE,         // until there is an entry, and the editor is free
    SEND_KEY,     // its code goes to the line
    OBEY,         // one cycle: the code acts, here and in the editor
    SEND_COLUMN,  // the answer to RCA
    SEND_ROW,     // and its second half
    ANSWER,       // the answer-back, to ENQ
    TRANSMIT,     // the editor's cells go to the line
    PRINT,        // or to the printer
    BREAK,        // the line is held at space
    MARK,         // and then at mark, so that the next start bit has an edge
    DONE          // the entry leaves the queue
  } state_e;

  state_e state_q;
  m46_pkg::entry_t entry;
  logic [7:0] count_q;  // characters in ANSWER, milliseconds in BREAK and MARK
  logic obeys, transmits, prints, at_etx, break_q;

  assign entry = head_i.entry;
  assign head_done_o = state_q == DONE;

  assign obeys = state_q == OBEY && !m46_pkg::is_coordinate(entry.kind);
  assign transmits = obeys && locked_o && entry.code == m46_pkg::XMIT;
  assign prints = obeys && locked_o && has_printer_i && entry.code == m46_pkg::PRINT;
  assign bell_o = obeys && entry.code == ascii_pkg::BEL;

  assign order_o.read = transmits || prints;
  assign order_o.edit = state_q == OBEY && !transmits && !prints;
  assign order_o.entry = entry;

  // The editor hears of a taken cell a cycle later, so that its logic hangs on this clock alone.
  logic has_cell, taken_q;

  assign has_cell = text_i.valid && !taken_q;
  assign demand_o.taken = taken_q;

  always_ff @(posedge clk_i) begin
    taken_q <= has_cell && (state_q == PRINT ? printer_ready_i || at_etx : grant_i.ready);
  end

  // An ETX ends both, but is only transmitted.
  assign at_etx = text_i.code == ascii_pkg::ETX;
  assign printer_valid_o = state_q == PRINT && has_cell && !at_etx;
  assign printer_data_o = text_i.code;
  assign demand_o.enough = at_etx || (state_q == PRINT && halt_i);

  logic [7:0] answer;
  logic [6:0] offered_code;
  logic offers;

  always_comb begin
    offers = 1'b1;
    answer = '0;
    case (state_q)
      SEND_KEY:    offered_code = entry.code;
      SEND_COLUMN: offered_code = ~cursor_i.column;
      SEND_ROW:    offered_code = ~cursor_i.row;
      ANSWER: begin
        answer = answer_back_i[8*count_q[4:0]+:8];
        offers = count_q != 8'(m46_pkg::AnswerBackLength) && answer != 8'(ascii_pkg::NUL)
            && answer != 8'(ascii_pkg::EOT);
        offered_code = answer[6:0];
      end
      default: begin
        offers = state_q == TRANSMIT && has_cell;
        offered_code = text_i.code;
      end
    endcase
  end

  assign offer_o.valid = offers;
  assign offer_o.transmitting = state_q == TRANSMIT;
  assign offer_o.send_break = break_q;
  assign offer_o.code = offered_code;

  always_ff @(posedge clk_i) begin
    case (state_q)
      IDLE: begin
        if (head_i.valid && !editing_i) begin
          count_q <= '0;
          case (entry.kind)
            m46_pkg::KEY_SENT, m46_pkg::KEY_SENT_AND_SHOWN: state_q <= SEND_KEY;
            m46_pkg::BREAK: begin
              if (!grant_i.sending) begin
                break_q <= 1'b1;
                state_q <= BREAK;
              end
            end
            m46_pkg::PANEL_LAMP: begin
              panel_o <= panel_o | 16'd1 << entry.code[3:0];
              state_q <= DONE;
            end
            default: state_q <= OBEY;
          endcase
        end
      end
      SEND_KEY: if (grant_i.ready) state_q <= entry.kind == m46_pkg::KEY_SENT ? DONE : OBEY;
      OBEY: begin
        state_q <= transmits ? TRANSMIT : prints ? PRINT : DONE;
        if (obeys) begin
          case (entry.code)
            m46_pkg::LOCK:  locked_o <= 1'b1;
            m46_pkg::REL:   locked_o <= 1'b0;
            m46_pkg::CDP:   panel_o <= '0;
            m46_pkg::RCA:   state_q <= SEND_COLUMN;
            ascii_pkg::ENQ: if (!in_local_i) state_q <= ANSWER;
            default: ;
          endcase
        end
      end
      SEND_COLUMN: if (grant_i.ready) state_q <= SEND_ROW;
      SEND_ROW: if (grant_i.ready) state_q <= DONE;
      ANSWER: begin
        if (!offers) state_q <= DONE;
        else if (grant_i.ready) count_q <= count_q + 1'b1;
      end
      TRANSMIT, PRINT: if (!editing_i) state_q <= DONE;
      BREAK: begin
        if (count_q == BreakMs) begin
          break_q <= 1'b0;
          count_q <= '0;
          state_q <= MARK;
        end else if (tick_1khz_i) begin
          count_q <= count_q + 1'b1;
        end
      end
      MARK: begin
        if (count_q == MarkMs) state_q <= DONE;
        else if (tick_1khz_i) count_q <= count_q + 1'b1;
      end
      default: state_q <= IDLE;  // DONE
    endcase
    if (in_local_i) locked_o <= 1'b0;

    if (rst_i) begin
      state_q  <= IDLE;
      locked_o <= 1'b0;
      panel_o  <= '0;
      break_q  <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The queue holds an entry until it is done.
  `ASSERT(EntryHeld, state_q == IDLE || (head_i.valid && $stable(entry)))
  // The editor offers cells only to a transmission or a print.
  `ASSERT(TextOnlyWhenRead, !text_i.valid || state_q == TRANSMIT || state_q == PRINT)
  // A break cuts no character short.
  `ASSERT(BreakOnQuietLine, !offer_o.send_break || !(offer_o.valid || grant_i.sending))
`endif
endmodule
