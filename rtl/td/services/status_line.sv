// Writes the status line. Each request is remembered until the bus is free, and is then a short run
// of characters, some of them read from the work RAM.
module status_line (
    input logic clk_i,
    input logic rst_i,  // asks for a cleared line with the page number

    // One-cycle requests
    input logic clear_i,
    input logic page_number_i,
    input logic overflow_i,
    input logic tape_failed_i,
    input logic printer_failed_i,
    input logic key_lost_i,
    input logic other_page_i,
    input logic reply_i,

    input logic [4:0] cursor_page_i,
    input logic [4:0] pointer_page_i,

    // The services' reply, which may use the bus while it is not valid
    output logic       reply_wanted_o,
    input  logic       reply_valid_i,
    input  logic [6:0] reply_char_i,
    input  logic       reply_end_i,
    output logic       reply_taken_o,

    output logic            pending_o,
    input  logic            granted_i,
    output td830_pkg::bus_t bus_o,
    input  logic [6:0]      bus_data_i
);
  // In order of priority
  typedef enum logic [3:0] {
    CLEAR, PAGE_NUMBER, OVERFLOW, TAPE_ERROR, PRINTER_ERROR, KEY_LOST, OTHER_PAGE, REPLY, NONE
  } job_e;

  logic [7:0] requests_q;
  logic [6:0] index_q, char;
  logic [3:0] job_q;
  logic writing_q, numbered_q, last;

  assign pending_o = requests_q != '0 || job_q != NONE;
  assign reply_wanted_o = granted_i && job_q == REPLY;
  assign reply_taken_o = reply_wanted_o && writing_q;

  // The page's number from 1, left-aligned in two places.
  function automatic logic [6:0] number_char(input logic [4:0] page, input logic second);
    logic [1:0] tens;
    logic [3:0] units;
    tens  = page >= 5'd29 ? 2'd3 : page >= 5'd19 ? 2'd2 : 2'(page >= 5'd9);
    units = page[3:0] + (tens == 2'd3 ? 4'd3 : tens == 2'd2 ? 4'd13 : tens == 2'd1 ? 4'd7 : 4'd1);
    if (tens == '0) number_char = second ? ascii_pkg::SP : {3'b011, units};
    else number_char = {3'b011, second ? units : 4'(tens)};
  endfunction

  logic [9:0] source;
  logic [6:0] number;
  always_comb begin
    bus_o = '0;
    {source, char, number, last} = '0;
    if (granted_i && job_q != NONE) begin
      number = number_char(job_q == PAGE_NUMBER ? cursor_page_i : pointer_page_i,
                           index_q[0] ^ (job_q == PAGE_NUMBER));
      {char, last} = {bus_data_i, index_q[3:0] == 4'd15};
      case (job_q)
        CLEAR: {char, last} = {ascii_pkg::SP, index_q == 7'd72};
        PAGE_NUMBER: begin
          {source, last} = {8'h43, index_q[1:0], index_q[2:0] == 3'd6};
          if (index_q[2]) char = numbered_q && index_q[1:0] != '0 ? number : ascii_pkg::SP;
        end
        OVERFLOW: source = {6'h11, index_q[3:0]};
        TAPE_ERROR: source = {6'h12, index_q[3:0]};
        PRINTER_ERROR: source = {6'h13, index_q[3:0]};
        KEY_LOST: source = {6'h15, index_q[3:0]};
        OTHER_PAGE: begin
          source = {6'h16, index_q[3:0]};
          if (index_q[3:1] == '1) char = number;
        end
        default: {char, last} = {reply_char_i, 1'b0};
      endcase
      if (!writing_q) bus_o.address = source;
      else bus_o = {1'b1, 3'b110, index_q + (job_q == PAGE_NUMBER ? 7'd73 : 7'd0), 1'b0, char};
    end
  end

  logic [7:0] requests, first_request;
  assign requests = {
    reply_i, other_page_i, key_lost_i, printer_failed_i, tape_failed_i, overflow_i,
    page_number_i, clear_i
  };
  assign first_request = job_q == NONE ? requests_q & -requests_q : '0;

  always_ff @(posedge clk_i) begin
    if (job_q == NONE) begin
      if (pending_o) for (int i = 0; i < 8; i++) if (first_request[i]) job_q <= 4'(i);
      {index_q, writing_q} <= '0;
    end else if (granted_i) begin
      if (writing_q) begin
        if (index_q == '0) numbered_q <= char != ascii_pkg::SP;
        if (last) job_q <= NONE;
        index_q <= index_q + 1'b1;
      end
      if (job_q == REPLY && reply_end_i) job_q <= NONE;
      writing_q <= !writing_q && (job_q != REPLY || reply_valid_i);
    end
    requests_q <= (requests_q & ~first_request) | requests;
    if (rst_i) {requests_q, job_q} <= {8'b11, NONE};
  end
endmodule
