// Writes the status line. Each request is remembered until the bus is free, and is then a short run
// of characters, some of them read from the work RAM.
module status_line (
    input logic clk_i,
    input logic rst_i,  // asks for a cleared line with the page number

    // One-cycle requests
    input logic                 clear_i,
    input logic                 new_options_i,
    input td830_pkg::troubles_t troubles_i,
    input logic                 reply_i,

    input td830_pkg::paging_t paging_i,

    // The services' reply, which may use the bus while it is not valid
    output logic            reply_wanted_o,
    input  link_pkg::text_t reply_text_i,
    output logic            reply_taken_o,

    // Work RAM
    output logic            pending_o,
    input  logic            granted_i,
    output td830_pkg::bus_t bus_o,
    input  logic [6:0]      bus_data_i
);
  // Where the work RAM has the texts. PAGE has four characters, the others sixteen.
  localparam logic [9:0] PageText = 10'h10C;
  localparam logic [9:0] OverflowText = 10'h110;
  localparam logic [9:0] TapeText = 10'h120;
  localparam logic [9:0] PrinterText = 10'h130;
  localparam logic [9:0] KeyLostText = 10'h150;
  localparam logic [9:0] OtherPageText = 10'h160;

  // In order of priority. Each but NONE numbers its bit of the requests.
  typedef enum logic [3:0] {
    CLEAR, PAGE_NUMBER, OVERFLOW, TAPE_ERROR, PRINTER_ERROR, KEY_LOST, OTHER_PAGE, REPLY, NONE
  } job_e;

  function automatic job_e first_of(input logic [7:0] waiting);
    first_of = waiting[0] ? CLEAR : waiting[1] ? PAGE_NUMBER : waiting[2] ? OVERFLOW
        : waiting[3] ? TAPE_ERROR : waiting[4] ? PRINTER_ERROR : waiting[5] ? KEY_LOST
        : waiting[6] ? OTHER_PAGE : waiting[7] ? REPLY : NONE;
  endfunction

  // The page's number from 1, left-aligned in two places.
  function automatic logic [6:0] number_char(input logic [4:0] page, input logic second);
    logic [1:0] tens;
    logic [3:0] units;
    tens  = page >= 5'd29 ? 2'd3 : page >= 5'd19 ? 2'd2 : 2'(page >= 5'd9);
    units = page[3:0] + (tens == 2'd3 ? 4'd3 : tens == 2'd2 ? 4'd13 : tens == 2'd1 ? 4'd7 : 4'd1);
    if (tens == '0) number_char = second ? ascii_pkg::SP : {3'b011, units};
    else number_char = {3'b011, second ? units : 4'(tens)};
  endfunction

  job_e job_q;
  logic [7:0] requests_q;
  logic [6:0] index_q;
  logic [4:0] cursor_page_q;
  logic writing_q;   // each character is read in one cycle and written in the next
  logic numbered_q;  // a text that begins with a space gets no page number

  assign pending_o = requests_q != '0 || job_q != NONE;
  assign reply_wanted_o = granted_i && job_q == REPLY;
  assign reply_taken_o = reply_wanted_o && writing_q;

  logic [9:0] source;
  logic [6:0] char, number, column;
  logic last;

  always_comb begin
    bus_o = '0;
    source = '0;
    char = '0;
    number = '0;
    column = '0;
    last = 1'b0;
    if (granted_i && job_q != NONE) begin
      number = number_char(job_q == PAGE_NUMBER ? paging_i.cursor_page : paging_i.pointer_page,
                           index_q[0] ^ (job_q == PAGE_NUMBER));
      column = index_q + (job_q == PAGE_NUMBER ? td830_pkg::PageNumberColumn : 7'd0);
      char = bus_data_i;
      last = index_q[3:0] == '1;
      case (job_q)
        CLEAR: begin
          char = ascii_pkg::SP;
          last = index_q == td830_pkg::PageNumberColumn - 7'd1;
        end
        PAGE_NUMBER: begin  // the text, a space and two digits
          source = PageText | 10'(index_q[1:0]);
          last   = index_q[2:0] == 3'd6;
          if (index_q[2]) char = numbered_q && index_q[1:0] != '0 ? number : ascii_pkg::SP;
        end
        OVERFLOW: source = OverflowText | 10'(index_q[3:0]);
        TAPE_ERROR: source = TapeText | 10'(index_q[3:0]);
        PRINTER_ERROR: source = PrinterText | 10'(index_q[3:0]);
        KEY_LOST: source = KeyLostText | 10'(index_q[3:0]);
        OTHER_PAGE: begin  // the number replaces the text's last two characters
          source = OtherPageText | 10'(index_q[3:0]);
          if (index_q[3:1] == '1) char = number;
        end
        default: begin  // REPLY
          char = reply_text_i.code;
          last = 1'b0;
        end
      endcase
      bus_o.write = writing_q;
      bus_o.address = writing_q ? td830_pkg::StatusLine | 10'(column) : source;
      bus_o.data = writing_q ? 8'(char) : '0;
    end
  end

  logic [7:0] requests, first_request;
  logic renumber;

  assign renumber = new_options_i || paging_i.cursor_page != cursor_page_q;
  assign requests = {
    reply_i, paging_i.other_page, troubles_i.key_lost, troubles_i.printer_failed,
    troubles_i.tape_failed, troubles_i.overflow, renumber, clear_i
  };
  assign first_request = job_q == NONE ? requests_q & -requests_q : '0;

  always_ff @(posedge clk_i) begin
    if (job_q == NONE) begin
      if (pending_o) job_q <= first_of(requests_q);
      index_q   <= '0;
      writing_q <= 1'b0;
    end else if (granted_i) begin
      if (writing_q) begin
        if (index_q == '0) numbered_q <= char != ascii_pkg::SP;
        if (last) job_q <= NONE;
        index_q <= index_q + 1'b1;
      end
      if (job_q == REPLY && reply_text_i.last) job_q <= NONE;
      writing_q <= !writing_q && (job_q != REPLY || reply_text_i.valid);
    end
    requests_q <= (requests_q & ~first_request) | requests;
    cursor_page_q <= paging_i.cursor_page;

    if (rst_i) begin
      requests_q <= (8'd1 << CLEAR) | (8'd1 << PAGE_NUMBER);
      job_q <= NONE;
    end
  end
endmodule
