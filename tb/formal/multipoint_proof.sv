// A multipoint terminal asks for the line, and starts to send, only while the host has addressed
// it or has opened contention. The checker reads the characters itself, as docs/procedures.md says.
module multipoint_proof (
    input logic clk_i,
    input logic rst_i,

    input link_pkg::options_t  options_i,
    input line_pkg::received_t received_i,
    input logic                granted_i,
    input logic [6:0]          text_i,
    input logic [12:0]         any_i  // the link's other inputs
);
  localparam logic [6:0] Nul = 7'h00, Soh = 7'h01, Stx = 7'h02, Etx = 7'h03, Eot = 7'h04,
      Enq = 7'h05, Ack = 7'h06, Bel = 7'h07, Syn = 7'h16;

  link_pkg::options_t options_q, options;
  line_pkg::offer_t offer;

  always_comb begin
    options = options_q;
    options.procedure = link_pkg::MULTIPOINT;
    options.ebcdic = 1'b0;
  end

  /* verilator lint_off PINMISSING */  // outputs that do not bear on the line
  td_link link (
      .clk_i, .rst_i, .options_i(options), .received_i, .offer_o(offer),
      .tick_3khz_i(any_i[0]), .tick_1khz_i(any_i[0]),
      .grant_i({granted_i, any_i[2:1], 1'b0, any_i[3]}), .modes_i(any_i[8:4]),
      .editor_idle_i(any_i[9]), .room_i(any_i[10]), .text_i({any_i[12:11], text_i})
  );
  /* verilator lint_on PINMISSING */

  // The link takes up to four cycles over a character, so the checker reads it in the fourth.
  line_pkg::received_t received_q;
  logic [2:0] age_q;  // a one moves through it
  logic [1:0] resets_q;
  logic rst_q, live, reads, intact;
  logic [6:0] char;

  assign live = resets_q == 2'd3;
  assign char = received_q.code[6:0];
  assign intact = !received_q.damaged;
  assign reads = age_q[2]
      && (check_due_q || !options.synchronous || !(received_q.pad || (intact && char == Syn)));

  initial resets_q = '0;
  initial rst_q = 1'b0;
  always @(posedge clk_i) begin
    received_q <= received_i;
    age_q <= rst_i ? '0 : {age_q[1:0], received_i.valid};
    rst_q <= rst_i;
    if (rst_i && !rst_q) resets_q <= '0;
    else if (rst_i && !live) resets_q <= resets_q + 1'b1;
    else if (!live) resets_q <= '0;
    if (rst_i && !rst_q) options_q <= options_i;
  end

  // Blocks: what is text or a block check is no part of a sequence.
  logic [6:0] sum_q;
  logic headed_q, in_text_q, check_due_q, eot, outside, control;

  // The terminal's address, where it is due after EOT or SOH, is no control character.
  localparam logic [2:0] NotDue = 3'd0, First = 3'd1, Second = 3'd2;
  logic [2:0] due_q;
  logic is_address;

  assign outside = intact && !in_text_q && !check_due_q;
  assign is_address = outside && char != Eot && due_q != NotDue
      && char == (due_q == First ? options.address1 : options.address2);
  assign control = outside && !is_address;
  assign eot = intact && char == Eot && (!check_due_q || (received_q.after_pause && sum_q != Eot));

  always_ff @(posedge clk_i) begin
    if (reads) begin
      sum_q <= control && (char == Soh || (char == Stx && !headed_q)) ? '0 : sum_q ^ char;
      if (control && (char == Soh || char == Enq)) headed_q <= char == Soh;
      if (control && char == Stx) in_text_q <= 1'b1;
      if (in_text_q && intact && char == Etx) {in_text_q, check_due_q} <= 2'b01;
      if (check_due_q || eot) {headed_q, in_text_q, check_due_q} <= '0;
      if (is_address) due_q <= due_q == First ? Second : NotDue;
      else if (eot || (control && char == Soh)) due_q <= First;
      else if (!control || char != Nul) due_q <= NotDue;
    end
    if (rst_i) {headed_q, in_text_q, check_due_q, due_q} <= '0;
  end

  // Sequences: the first characters after EOT, less the time fill.
  localparam logic [2:0] Over = 3'd4;
  logic [6:0] first_q, second_q, third_q, poll, select;
  logic [2:0] heard_q;
  logic [1:0] nuls_q;  // straight after EOT
  logic only_nuls_q, addressed_q, contending_q, own, group, invited, takes_message;

  assign poll = ascii_pkg::code(options.optional_poll ? "{" : "p");
  assign select = ascii_pkg::code(options.optional_poll ? "|" : "q");
  assign own = {first_q, second_q} == {options.address1, options.address2};
  assign group = {first_q, second_q} == {options.group_poll1, options.group_poll2};
  assign takes_message = char == ascii_pkg::code("s") || char == ascii_pkg::code("t")
      || (char == options.group_select && char != poll && char != select);
  assign invited = addressed_q || contending_q;

  always_ff @(posedge clk_i) begin
    if (reads && eot) begin
      {heard_q, nuls_q, addressed_q, contending_q} <= '0;
    end else if (reads && !outside) begin
      heard_q <= Over;
    end else if (reads && char == Bel && only_nuls_q && nuls_q == 2'd2) begin
      {heard_q, contending_q} <= {Over, 1'b1};
    end else if (reads && (char != Nul || is_address) && heard_q != Over) begin
      heard_q <= heard_q + 1'b1;
      case (heard_q)
        3'd0: first_q <= char;
        3'd1: second_q <= char;
        3'd2: {third_q, addressed_q} <= {char, own && takes_message};
        default:
        if (char == Enq && (third_q == poll ? own || group : third_q == select && own)) begin
          addressed_q <= 1'b1;
        end
      endcase
    end
    if (reads) only_nuls_q <= eot || (only_nuls_q && outside && char == Nul);
    if (reads && !eot && nuls_q != 2'd2) nuls_q <= nuls_q + 1'b1;
    if (rst_i) {heard_q, addressed_q, contending_q, only_nuls_q} <= {Over, 3'b000};
  end

  // A transmission that has begun may run to its end.
  logic requested_q, was_invited_q, entitled_q, sends, answers, unused;
  assign sends = offer.valid || offer.more;
  assign answers = offer.valid && age_q == '0;
  assign unused = ^{offer, received_q};

  always_ff @(posedge clk_i) begin
    {requested_q, was_invited_q} <= {offer.request, invited};
    entitled_q <= offer.request && granted_i && (entitled_q || invited);
  end

  always_comb begin
    if (live) begin
      characters_are_four_cycles_apart: assume (!received_i.valid || age_q == '0);
      pad_is_all_ones: assume (!received_i.valid || !received_i.pad || received_i.code[6:0] == '1);
      character_is_held: assume (received_i.valid || age_q == '0
                                 || received_i[10:0] == received_q[10:0]);

      asks_only_when_invited: assert (!offer.request || requested_q || was_invited_q);
      sends_only_when_invited: assert (!sends || entitled_q);

      answers_its_own_poll: cover (answers && addressed_q && own && !group && third_q == poll);
      answers_a_group_poll: cover (answers && addressed_q && !own);
      acknowledges_a_select: cover (answers && offer.code == 8'(Ack) && third_q == select);
      bids_in_contention: cover (answers && contending_q);
    end
  end

  // Lemmas, for the cycles between characters.
  localparam logic [2:0] Outside = 3'd0, Opened = 3'd1, InText = 3'd2, CheckLow = 3'd3;
  typedef enum logic [3:0] {
    IDLE, ADDRESS1, ADDRESS2, FUNCTION, POLL, SELECT, AWAIT_ANSWER,
    SELECTED, AWAIT_HEADING, HEADING1, HEADING2, NUMBER, MESSAGE, CONTENTION
  } state_e;

  wire [2:0] block_state = link.link_core.receiver.state_q;
  wire pending = link.link_core.receiver.pending_q;
  wire running = link.link_core.run;
  wire [6:0] closer = link.link_core.receiver.closer_q;
  wire headed = link.link_core.headed;
  wire [2:0] place = link.link_core.receiver.address_follower.place_q;
  wire [15:0] sum = link.link_core.receiver.sum;
  wire [3:0] line_event = link.line_event;
  wire [3:0] state = link.multipoint.state_q;
  wire is_own = link.multipoint.own_q;
  wire is_group = link.multipoint.group_q;
  wire broadcast = link.multipoint.broadcast_q;
  wire contending = link.multipoint.contending_q;
  wire [1:0] nuls = link.multipoint.nuls_q;
  wire [3:0] reply = link.link_core.access.reply_i;
  wire [3:0] queued = link.link_core.access.queued_q;

  always_comb begin
    if (live && running) assert (entitled_q);
    if (live && age_q == '0) begin
      assert (!pending && line_event == link_pkg::NOTHING && headed == headed_q);
      assert (block_state <= CheckLow && check_due_q == (block_state == CheckLow));
      assert (in_text_q == (block_state == Opened || block_state == InText));
      if (check_due_q) assert (closer == Etx);
      if (headed_q || block_state != Outside) assert (sum == 16'(sum_q));

      assert (heard_q <= Over && (heard_q >= 3'd3 || !addressed_q));
      assert (place == due_q && due_q <= Second && (due_q == NotDue || block_state == Outside));
      if (heard_q == '0) assert (only_nuls_q && due_q == First);
      if (only_nuls_q) assert (heard_q <= 3'd2 && !contending_q && nuls_q != 2'd3);
      if (only_nuls_q) assert (block_state == Outside);
      if (only_nuls_q && nuls_q == '0) assert (heard_q == '0);
      if (only_nuls_q && heard_q != '0) assert (due_q == (heard_q == 3'd1 ? Second : NotDue));
      if (nuls != '0) assert (only_nuls_q && nuls == {nuls_q[1], 1'b1} && nuls_q != '0);
      if (only_nuls_q && state != IDLE) assert (nuls == {nuls_q[1], nuls_q != '0});
      if (state == CONTENTION) assert (contending);
      if (contending) assert (contending_q && (state == IDLE || state == CONTENTION));
      if (contending_q && !options.monitor) assert (state == IDLE || state == CONTENTION);
      if (reply != link_pkg::SILENCE || queued != link_pkg::SILENCE) assert (invited);
      if (options.monitor) assert (state == IDLE && !contending);

      assert (state <= CONTENTION);
      if (state == ADDRESS1) assert (heard_q == 3'd0);
      if (state == ADDRESS2) begin
        assert (heard_q == 3'd1 && is_own == (first_q == options.address1));
        assert (is_group == (first_q == options.group_poll1));
      end
      if (state == FUNCTION) assert (heard_q == 3'd2 && is_own == own && is_group == group);
      if (state == POLL || state == SELECT) assert (heard_q == 3'd3 && !addressed_q);
      if (state == POLL) assert (third_q == poll && (own || group));
      if (state == SELECT) assert (third_q == select && own);
      if (state == AWAIT_ANSWER || state == SELECTED) assert (addressed_q);
      if (state >= AWAIT_HEADING && state <= MESSAGE) begin
        assert (heard_q >= 3'd3 && (addressed_q || (broadcast && !is_own)));
      end
    end
  end
endmodule
