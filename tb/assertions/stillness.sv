// The assertion that no sleeping register would have changed. stillness.awk binds it to the
// registers of each module of a harness's terminal. It acts only while +stay_awake holds the clock
// gate open: an edge that the gate would have stopped must then change nothing.
/* verilator tracing_off */
module stillness #(
    parameter int WIDTH = 1
) (
    input logic             clk_i,
    input logic [WIDTH-1:0] registers_i
);
  function automatic bit contains(string text, string part);
    for (int i = 0; i < text.len(); i++) if (text.substr(i, i + part.len() - 1) == part) return 1'b1;
    return 1'b0;
  endfunction

  // These blocks never sleep, but are made of modules that sleep elsewhere.
  function automatic bit never_sleeps(string scope);
    return contains(scope, ".acia.") || contains(scope, "terminal.line.")
        || contains(scope, "terminal.refresh.");
  endfunction

  logic [WIDTH-1:0] before_q;
  bit watched, slept_q = 1'b0;

  initial watched = $test$plusargs("stay_awake") != 0 && !never_sleeps($sformatf("%m"));

  always @(posedge clk_i) begin
    if (watched) begin
      // A reset or a new option may choose another word of a memory for registers_i.
      if (slept_q && !terminal.sleep.restarts) begin
        `BLOCKTERM_CHECK(StillWhileAsleep, registers_i == before_q)
      end else begin
        before_q <= registers_i;
      end
      slept_q <= !terminal.sleep.awake;
    end
  end
endmodule
/* verilator tracing_on */
