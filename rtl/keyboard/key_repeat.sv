// The keyboard port. A key is struck as its strobe rises, again after a delay, and then at a steady
// rate while the strobe lasts. The code must be steady from a cycle before the strobe.
module key_repeat #(
    parameter int DELAY_MS = 500,
    parameter int RATE_HZ = 12
) (
    input logic clk_i,
    input logic rst_i,
    input logic tick_3khz_i,

    // These may come straight from pins.
    input logic [7:0] code_i,
    input logic       strobe_i,

    output key_pkg::stroke_t stroke_o
);
  localparam logic [10:0] FirstTicks = 11'(3 * DELAY_MS), NextTicks = 11'(3000 / RATE_HZ);

  logic [7:0] code;
  logic [10:0] remaining_q;  // ticks until the next stroke
  logic strobe, down_q;

  synchronizer #(.WIDTH(8)) code_synchronizer (
      .clk_i, .sample_i(1'b1), .async_i(code_i), .sync_o(code)
  );
  synchronizer strobe_synchronizer (.clk_i, .sample_i(1'b1), .async_i(strobe_i), .sync_o(strobe));

  always_ff @(posedge clk_i) begin
    stroke_o.struck <= 1'b0;
    if (rst_i || !strobe) begin
      down_q <= 1'b0;
    end else if (!down_q) begin
      down_q <= 1'b1;
      stroke_o.struck <= 1'b1;
      stroke_o.code <= code;
      remaining_q <= FirstTicks;
    end else if (tick_3khz_i) begin
      stroke_o.struck <= remaining_q == 11'd1 && key_pkg::repeats(stroke_o.code);
      remaining_q <= remaining_q == 11'd1 ? NextTicks : remaining_q - 1'b1;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // A stroke lasts one cycle, and its code holds until the next.
  `ASSERT(StrokeLastsOneCycle, !(stroke_o.struck && $past(stroke_o.struck)))
  `ASSERT(CodeHeld, stroke_o.struck || $stable(stroke_o.code))
`endif
endmodule
