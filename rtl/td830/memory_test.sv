// Fills a memory with a pattern that depends on every address bit, reads it back, and does the same
// with the inverse. It stops at the first wrong word, and writes that once more: if it then holds,
// a write to another address had reached it. BLANK_DISPLAY only fills, with spaces.
module memory_test (
    input logic clk_i,

    input  logic       run_i,     // low resets the test
    input  logic [1:0] memory_i,  // td830_pkg::memory_e
    input  logic       spares_status_i,  // BLANK_DISPLAY stops short of the status line
    output logic       done_o,
    output logic       failed_o,  // with done_o; address_o is the word's
    output logic [3:0] cause_o,   // the lowest bad bit, or A hex for bad addressing

    output logic        write_o,
    output logic [11:0] address_o,
    output logic [7:0]  data_o,
    input  logic [7:0]  data_i
);
  typedef enum logic [1:0] {WRITE, READ, COMPARE, DONE} state_e;
  state_e state_q;
  logic [7:0] wrong;
  logic inverse_q, last;

  assign done_o = state_q == DONE;
  assign write_o = run_i && state_q == WRITE;
  assign data_o = memory_i == td830_pkg::BLANK_DISPLAY ? 8'(ascii_pkg::SP)
      : address_o[7:0] ^ {3'b000, address_o[11:7]} ^ {8{inverse_q}};
  assign wrong = (data_i ^ data_o) & {memory_i != td830_pkg::DISPLAY_RAM, 7'h7F};
  assign last = address_o == (memory_i == td830_pkg::WORK_RAM ? 12'h1FF
      : memory_i == td830_pkg::BUFFER_RAM ? 12'hBFF
      : spares_status_i ? 12'hFAF : 12'hFFF);

  always_ff @(posedge clk_i) begin
    if (!run_i) begin
      state_q <= WRITE;
      {address_o, inverse_q, failed_o} <= '0;
    end else if (state_q == READ) begin
      state_q <= COMPARE;
    end else if (state_q == COMPARE && (wrong != '0 || failed_o)) begin
      cause_o <= 4'hA;
      for (int i = 7; i >= 0; i--) if (wrong[i]) cause_o <= 4'(i);
      {failed_o, state_q} <= {1'b1, failed_o ? DONE : WRITE};
    end else if (failed_o) begin
      if (state_q == WRITE) state_q <= READ;
    end else if (state_q != DONE) begin
      if (state_q == WRITE) begin
        if (last) state_q <= memory_i == td830_pkg::BLANK_DISPLAY ? DONE : READ;
      end else begin
        state_q <= !last ? READ : inverse_q ? DONE : WRITE;
        if (last) inverse_q <= 1'b1;
      end
      address_o <= last ? '0 : address_o + 1'b1;
    end
  end
endmodule
