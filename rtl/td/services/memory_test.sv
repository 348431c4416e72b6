// Fills a memory with a pattern that depends on every address bit, reads it back, and does the same
// with the inverse. It stops at the first wrong word, and writes that once more: if it then holds,
// a write to another address had reached it. BLANK_DISPLAY only fills, with spaces.
module memory_test (
    input logic clk_i,

    input  logic                run_i,            // low resets the test
    input  td830_pkg::memory_e  memory_i,
    input  logic                blanks_status_i,  // else BLANK_DISPLAY spares the status line
    output td830_pkg::outcome_t outcome_o,

    output td830_pkg::probe_t probe_o,
    input  logic [7:0]        data_i
);
  localparam logic [11:0] LastWorkWord = 12'h1FF;
  localparam logic [11:0] LastBufferWord = 12'hBFF;
  localparam logic [11:0] LastDisplayWord = 12'hFFF;
  localparam logic [11:0] LastPageWord = video_pkg::StatusAddress - 12'd1;
  localparam logic [3:0] BadAddressing = 4'hA;

  typedef enum logic [1:0] {
    WRITE,
    READ,     // the word comes a cycle later
    COMPARE,
    DONE
  } state_e;

  state_e state_q;
  logic [11:0] address_q;
  logic [7:0] pattern, wrong;
  logic [3:0] cause_q;
  logic inverse_q, failed_q, last;

  assign pattern = memory_i == td830_pkg::BLANK_DISPLAY ? 8'(ascii_pkg::SP)
      : address_q[7:0] ^ {3'b000, address_q[11:7]} ^ {8{inverse_q}};
  assign wrong = (data_i ^ pattern) & {memory_i != td830_pkg::DISPLAY_RAM, 7'h7F};
  assign last = address_q == (memory_i == td830_pkg::WORK_RAM ? LastWorkWord
      : memory_i == td830_pkg::BUFFER_RAM ? LastBufferWord
      : blanks_status_i ? LastDisplayWord : LastPageWord);

  assign probe_o.write = run_i && state_q == WRITE;
  assign probe_o.address = address_q;
  assign probe_o.data = pattern;

  assign outcome_o.done = state_q == DONE;
  assign outcome_o.failed = failed_q;
  assign outcome_o.cause = cause_q;

  always_ff @(posedge clk_i) begin
    if (!run_i) begin
      state_q   <= WRITE;
      address_q <= '0;
      inverse_q <= 1'b0;
      failed_q  <= 1'b0;
    end else if (state_q == READ) begin
      state_q <= COMPARE;
    end else if (state_q == COMPARE && (wrong != '0 || failed_q)) begin
      cause_q <= BadAddressing;
      for (int i = 7; i >= 0; i--) if (wrong[i]) cause_q <= 4'(i);
      failed_q <= 1'b1;
      state_q  <= failed_q ? DONE : WRITE;
    end else if (failed_q) begin
      if (state_q == WRITE) state_q <= READ;
    end else if (state_q != DONE) begin
      if (state_q == WRITE) begin
        if (last) state_q <= memory_i == td830_pkg::BLANK_DISPLAY ? DONE : READ;
      end else begin
        state_q <= !last ? READ : inverse_q ? DONE : WRITE;
        if (last) inverse_q <= 1'b1;
      end
      address_q <= last ? '0 : address_q + 1'b1;
    end
  end
endmodule
