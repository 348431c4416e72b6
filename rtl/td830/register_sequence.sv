// The sequences that begin with R or a space, which the decoder diverts here a character at a time,
// and the commands that switch the lower-case lockout.
module register_sequence (
    input logic clk_i,
    input logic rst_i,
    input logic synchronous_i,

    input  edit_pkg::command_e command_i,  // only while it has the bus; held until done_o
    input  logic [6:0]         char_i,     // NUL is the CTRL key
    input  logic               from_host_i,
    input  logic               in_message_i,
    output logic               done_o,
    output logic               diverting_o,
    output logic               wants_ctrl_o,
    input  logic               interrupted_i,
    input  logic               local_key_i,

    output td830_pkg::bus_t bus_o,
    input  logic [7:0]      bus_data_i,
    output logic [15:0]     address_o,
    output logic [7:0]      count_o,

    output logic applying_o,  // job_o is about to ask for it
    output logic load_case_o,
    output logic case_bit_o,

    // One-cycle requests
    output logic [2:0] job_o,  // td830_pkg::job_e
    output logic       clear_status_o,
    output logic       peek_o,
    output logic       send_bytes_o,
    output logic       program_key_o,
    output logic       test_printer_o,
    output logic       test_tape_o,

    output edit_pkg::command_e page_command_o,
    output logic [6:0]         page_operand_o,
    input  logic               page_done_i
);
  typedef enum logic [3:0] {
    IDLE, LETTER, MODE, ADDRESS, COUNT, HEX_DATA, TEXT_DATA, TEST_LETTER, AWAIT_CTRL,
    // These act without a further character.
    ACT, FILL, CHARACTER_SET, SET_RATE, SET_FORMAT, SET_CASE, FINISH
  } state_e;
  typedef enum logic [1:0] {WRITE_HEX, WRITE_TEXT, WRITE_STATUS, TRANSMIT} kind_e;

  state_e state_q;
  kind_e kind_q;
  logic [3:0] letter_code_q;  // every test letter lies between A and O
  logic [7:0] letter;
  logic [3:0] nibble, high_nibble_q;
  logic [1:0] digits_q;  // in SET_CASE: read and write the register, then its copy in force
  logic apply_q, store_q;  // RC and RP wait for the end of their message
  logic opened_q, taking, is_hex, writing;

  assign diverting_o = state_q != IDLE && state_q < ACT;
  assign applying_o = apply_q && !in_message_i;
  assign wants_ctrl_o = state_q == AWAIT_CTRL;
  assign taking = command_i != edit_pkg::NO_COMMAND && state_q < ACT && !done_o;

  assign load_case_o = state_q == SET_CASE;
  assign case_bit_o = command_i == edit_pkg::SET_CASE_BIT;

  assign letter = {4'h4, letter_code_q};
  assign nibble = char_i[6] ? char_i[3:0] + 4'd9 : char_i[3:0];
  assign is_hex = char_i[6] ? char_i[4:3] == '0 && char_i[2:0] != 3'd0 && char_i[2:0] != 3'd7
                            : char_i[5:4] == 2'b11 && char_i[3:0] < 4'd10;
  assign writing = taking
      && (state_q == TEXT_DATA || (state_q == HEX_DATA && is_hex && digits_q[0]));

  assign page_command_o = state_q == FILL ? edit_pkg::FILL_PAGE
      : state_q == CHARACTER_SET ? edit_pkg::PUT : edit_pkg::NO_COMMAND;
  assign page_operand_o = state_q == CHARACTER_SET ? count_o[6:0]
      : letter == "M" ? ascii_pkg::code("$") : ascii_pkg::SP;

  always_comb begin
    bus_o = '0;
    if (writing) begin
      bus_o.write = td830_pkg::is_mapped(address_o)
          && (kind_q != WRITE_STATUS || address_o[7:0] < 8'd72);
      bus_o.address = address_o[9:0];
      bus_o.data = state_q == HEX_DATA ? {high_nibble_q, nibble} : 8'(char_i);
      if (address_o[9]) bus_o.data[7] = 1'b0;
    end else if (state_q == SET_RATE) begin
      bus_o = {1'b1, 10'h081, !letter[1] ? 8'hA1 : !letter[0] ? 8'hD1 : synchronous_i ? 8'hE9
          : 8'hE1};
    end else if (state_q == SET_FORMAT) begin
      bus_o = {1'b1, 10'h08C, 8'h09};
    end else if (state_q == SET_CASE) begin
      bus_o.write = digits_q[0];
      bus_o.address = digits_q[1] ? 10'h1D2 : 10'h092;
      bus_o.data = bus_data_i;
      bus_o.data[6] = case_bit_o;
    end
  end

  always_ff @(posedge clk_i) begin
    {done_o, job_o, clear_status_o, peek_o, send_bytes_o, program_key_o, test_printer_o,
        test_tape_o} <= '0;
    if (rst_i || local_key_i) opened_q <= 1'b0;
    if (rst_i || applying_o) {apply_q, store_q} <= '0;
    if (!rst_i && applying_o) job_o <= store_q ? td830_pkg::APPLY_AND_STORE : td830_pkg::APPLY;

    if (rst_i || interrupted_i) begin
      state_q <= IDLE;
    end else if (taking) begin
      done_o   <= 1'b1;
      digits_q <= digits_q + 1'b1;
      case (state_q)
        IDLE:
        if (command_i == edit_pkg::SET_CASE_BIT || command_i == edit_pkg::CLEAR_CASE_BIT) begin
          done_o <= 1'b0;
          digits_q <= '0;
          state_q <= SET_CASE;
        end else begin
          state_q <= command_i == edit_pkg::ASK_REGISTERS ? LETTER : TEST_LETTER;
        end
        LETTER: begin
          {digits_q, state_q} <= {2'd0, IDLE};
          case (8'(char_i))
            "W": if (!from_host_i) state_q <= MODE;
            "H": if (from_host_i || opened_q) {kind_q, state_q} <= {WRITE_HEX, ADDRESS};
            "A": if (from_host_i) {kind_q, state_q} <= {WRITE_TEXT, ADDRESS};
            "T": if (from_host_i) {kind_q, state_q} <= {TRANSMIT, ADDRESS};
            "S": if (from_host_i) begin
              kind_q <= WRITE_STATUS;
              address_o <= 16'h0300;
              state_q <= COUNT;
            end
            "C": if (from_host_i || opened_q) apply_q <= 1'b1;
            "P": if (from_host_i || opened_q) {apply_q, store_q} <= '1;
            default: ;
          endcase
        end
        MODE:
        if (8'(char_i) != (digits_q[1] ? (digits_q[0] ? "E" : "D")
            : (digits_q[0] ? "O" : "M"))) begin
          state_q <= IDLE;
        end else if (digits_q == 2'd3) begin
          {opened_q, state_q} <= {1'b1, IDLE};
        end
        ADDRESS:
        if (is_hex) begin
          {address_o, count_o} <= {address_o[11:0], nibble, 8'd2};  // two bytes are shown
          if (digits_q == 2'd3) {peek_o, state_q} <= {!from_host_i, from_host_i ? COUNT : HEX_DATA};
        end else begin
          state_q <= IDLE;
        end
        COUNT:
        if (is_hex) begin
          count_o <= {count_o[3:0], nibble};
          if (digits_q[0]) begin
            clear_status_o <= kind_q == WRITE_STATUS;
            send_bytes_o <= kind_q == TRANSMIT;
            state_q <= kind_q == TRANSMIT || {count_o[3:0], nibble} == '0 ? IDLE
                : kind_q == WRITE_HEX ? HEX_DATA : TEXT_DATA;
          end
        end else begin
          state_q <= IDLE;
        end
        HEX_DATA, TEXT_DATA: begin
          if (writing) begin
            if (from_host_i && count_o == 8'd1) state_q <= IDLE;
            address_o <= address_o + 1'b1;
            count_o   <= count_o - 1'b1;
          end else if (!is_hex) begin
            state_q <= IDLE;
          end
          high_nibble_q <= nibble;
        end
        TEST_LETTER: begin
          letter_code_q <= char_i[6:4] == 3'h4 ? char_i[3:0] : '0;
          {done_o, state_q} <= from_host_i ? {1'b0, ACT} : {1'b1, AWAIT_CTRL};
        end
        default: {done_o, state_q} <= char_i == ascii_pkg::NUL ? {1'b0, ACT} : {1'b1, IDLE};
      endcase
    end else if (state_q >= ACT) begin
      case (state_q)
        ACT: begin
          state_q <= FINISH;
          case (letter)
            "C", "F", "G": state_q <= FILL;
            "D": job_o <= td830_pkg::RESTART;
            "E": if (!from_host_i) job_o <= td830_pkg::RESTART_EXTENDED;
            "M": if (!from_host_i) state_q <= FILL;
            "H", "J", "K": if (!from_host_i) state_q <= SET_RATE;
            "L": program_key_o <= !from_host_i;
            default: ;
          endcase
        end
        FILL:
        if (page_done_i) begin
          count_o <= '0;
          state_q <= letter == "M" ? FINISH : CHARACTER_SET;
        end
        CHARACTER_SET:
        if (page_done_i) begin
          if (count_o[6:0] == '1) begin
            {test_printer_o, test_tape_o} <= {letter == "F", letter == "G"};
            state_q <= FINISH;
          end
          count_o <= count_o + 1'b1;
        end
        SET_RATE: state_q <= SET_FORMAT;
        SET_FORMAT: {job_o, state_q} <= {td830_pkg::APPLY, FINISH};
        SET_CASE: begin
          digits_q <= digits_q + 1'b1;
          if (digits_q == '1) state_q <= FINISH;
        end
        default: {done_o, state_q} <= {1'b1, IDLE};
      endcase
    end
  end
endmodule
