// In forms mode no command changes a protected cell, but for a character typed on the search
// character. The checker works out what is protected from the page's RAM, in every cycle.
module protected_proof #(
    parameter bit TD830 = 0,
    parameter int ROWS = 4,
    parameter int COLUMNS = 8,
    localparam int Cells = ROWS * COLUMNS,
    localparam int Bits = $clog2(Cells)
) (
    input logic clk_i,
    input logic rst_i,

    input options_pkg::page_t options_i,
    input edit_pkg::edit_t    edit_i,
    input td_pkg::search_t    search_i,
    input logic [Bits-1:0]    watch_i,  // the cell to look at in this cycle

    // The page's other inputs
    input link_pkg::demand_t      demand_i,
    input job_pkg::scan_request_t scan_request_i,
    input logic                   scan_taken_i
);
  localparam logic [6:0] Fs = 7'h1C, Gs = 7'h1D, Rs = 7'h1E, Us = 7'h1F;
  localparam logic [Bits-1:0] Last = Bits'(Cells - 1);

  options_pkg::page_t options;
  walk_pkg::position_t cursor;
  logic live, done, forms;

  always_comb begin
    options = options_i;
    options.last_row = 7'(ROWS - 1);
    options.last_column = 7'(COLUMNS - 1);
  end

  /* verilator lint_off PINMISSING */  // outputs that do not bear on the cells
  page #(.TD830(TD830), .ADDRESS_BITS(Bits)) page (
      .clk_i, .rst_i, .options_i(options), .first_line_i('0), .edit_i, .search_i,
      .demand_i, .scan_request_i, .scan_taken_i,
      .direct_read_i(1'b0), .direct_write_i(1'b0), .direct_address_i('0), .direct_char_i('0),
      .dot_clk_i(clk_i), .refresh_read_i(1'b0), .refresh_address_i('0),
      .done_o(done), .cursor_o(cursor), .forms_o(forms)
  );
  /* verilator lint_on PINMISSING */

  function automatic logic delimits(input logic [6:0] code);
    delimits = code == Fs || code == Gs || code == Rs || code == Us;
  endfunction

  function automatic logic on_page(input logic [13:0] place);
    on_page = place[13:7] < 7'(ROWS) && place[6:0] < 7'(COLUMNS);
  endfunction

  function automatic logic [Bits-1:0] address_of(input logic [13:0] place);
    address_of = Bits'(place[13:7]) * Bits'(COLUMNS) + Bits'(place[6:0]);
  endfunction

  // A bit for each cell. after_us: the last delimiter, up to and including the cell, is US.
  logic [Cells-1:0] delimiter, is_us, is_gs, after_us, after_gs, in_field;
  logic [1:0] governing;

  for (genvar i = 0; i < Cells; i++) begin : g_cell
    localparam logic [Bits-1:0] Address = Bits'(i);
    wire [6:0] code = page.memory.words[Address];
    assign delimiter[i] = delimits(code);
    assign {is_us[i], is_gs[i]} = {code == Us, code == Gs};
  end

  always_comb begin
    governing = '0;
    for (int i = 0; i < Cells; i++) begin
      if (delimiter[i]) governing = {is_gs[i], is_us[i]};
      {after_gs[i], after_us[i]} = governing;
    end
  end
  assign in_field = (after_us | after_gs) & ~delimiter;

  edit_pkg::edit_t edit_q;
  logic [Bits-1:0] watch_q, at_cursor;
  logic [6:0] before_q;
  logic held_q, guarded_q, corrected_q, form_stays_q, corrects, may_end_form, changed;

  wire [6:0] watched = page.memory.words[watch_i];
  wire [6:0] after = page.memory.words[watch_q];

  assign at_cursor = address_of(cursor);
  assign changed = 32'(watch_q) < Cells && after != before_q;
  assign corrects = edit_i.command == edit_pkg::PUT_TYPED && watch_i == at_cursor
      && search_i.on && watched == search_i.code && !delimits(watched);

  always_comb begin
    case (edit_i.command)
      edit_pkg::FORMS_OFF, edit_pkg::FORMS_ON, edit_pkg::FORMS_TOGGLE, edit_pkg::BEGIN_MESSAGE,
      edit_pkg::BEGIN_CLEARED:
      may_end_form = 1'b1;
      edit_pkg::FILL_PAGE, edit_pkg::PLACE: may_end_form = TD830;
      default: may_end_form = 1'b0;
    endcase
  end

  always_ff @(posedge clk_i) begin
    edit_q <= edit_i;
    watch_q <= watch_i;
    before_q <= watched;
    held_q <= edit_i.command != edit_pkg::NO_COMMAND && !done && !rst_i;
    guarded_q <= live && forms && 32'(watch_i) < Cells && !in_field[watch_i];
    corrected_q <= corrects;
    form_stays_q <= forms && !may_end_form && !rst_i;
  end

  always_comb begin
    command_is_held_until_done: assume (!held_q || rst_i || edit_i == edit_q);
    if (edit_i.command == edit_pkg::GO_TO || edit_i.command == edit_pkg::PLACE) begin
      jump_is_on_page: assume (on_page({edit_i.row, edit_i.operand}));
    end

    if (live) begin
      protected_cell_is_kept: assert (!guarded_q || corrected_q || after == before_q);
      forms_mode_is_kept: assert (forms || !form_stays_q);

      field_is_typed_in: cover (forms && edit_q.command == edit_pkg::PUT_TYPED && changed
                                && form_stays_q && !guarded_q);
      field_is_cleared: cover (edit_q.command == edit_pkg::CLEAR_PAGE && changed && form_stays_q);
      key_meets_protected_cell: cover (done && edit_i.command == edit_pkg::PUT_TYPED && guarded_q
                                       && watch_q == at_cursor && before_q != edit_i.operand);
      search_character_is_corrected: cover (guarded_q && changed);
    end
  end

  // Lemmas. If these states differ from the editor's, the induction fails.
  typedef enum logic [4:0] {
    IDLE, FINISH, LEARN_ZONE, ARRIVE, ADVANCE, TO_STOP, ANY_OPENER, REWIND, FIND, FIND_BACK, ENTER,
    TO_MARK, MARK, TO_END, SHIFT_LEFT, SHIFT_RIGHT, ERASE, ERASE_STOPS, TO_BOTTOM, COLUMN_START,
    COLUMN, TO_LINE_START, LIFT, EXCHANGE, PUT_BACK, FOLLOW_LINE, POWER_UP
  } state_e;

  wire [13:0] position = page.position;
  wire [Bits-1:0] here = page.here_address;
  wire [6:0] shown = page.char;
  wire [6:0] stored = page.memory.words[here];
  wire reading = page.reading;
  wire scanning = page.scanning;
  wire [4:0] state = page.editor.state_q;
  wire [13:0] message_start = page.editor.message_start_q;
  wire [1:0] cursor_zone = page.editor.zone_q;
  wire zone_known = page.editor.zone_known_q;
  wire [1:0] walk_zone = page.editor.walk_zone_q;
  wire [6:0] carry = page.editor.carry_q;
  wire moved = page.editor.moved_q;
  wire own_field = page.editor.own_field_q;

  logic unused_starts, lent, putting;
  assign lent = reading || scanning;
  assign putting = edit_q.command == edit_pkg::PUT || edit_q.command == edit_pkg::PUT_TYPED;

  page_reset page_reset (
      .clk_i, .rst_i, .starts_o(unused_starts), .live_o(live),
      .powering_up_i(state == POWER_UP), .walker_lent_i(lent),
      .walker_home_i(position == '0 && here == '0)
  );

  // As edit_pkg::zone_e: what is in force after a cell, and in it.
  logic [1:0] zone_after_here, zone_here, zone_before, zone_ahead, zone_at_cursor;
  logic [Bits-1:0] previous, next;
  logic [Cells-1:0] before_here, before_cursor;
  logic from_cursor_in_field;

  assign {previous, next} = {here - 1'b1, here + 1'b1};
  assign zone_after_here = {after_gs[here], after_us[here]};
  assign zone_here = in_field[here] ? zone_after_here : '0;
  assign zone_before = here == '0 ? '0 : {after_gs[previous], after_us[previous]};
  assign zone_ahead = here != Last && in_field[next] ? {after_gs[next], after_us[next]} : '0;
  assign zone_at_cursor = in_field[at_cursor] ? {after_gs[at_cursor], after_us[at_cursor]} : '0;
  assign before_here = ~({Cells{1'b1}} << here);
  assign before_cursor = ~({Cells{1'b1}} << at_cursor);
  assign from_cursor_in_field = here >= at_cursor
      && (~in_field & before_here & ~before_cursor) == '0;

  // What is true in each state of the editor in forms mode, and where own_field can be set.
  logic state_fits_form, own_field_fits;

  always_comb begin
    case (state)
      IDLE, FINISH, ARRIVE, TO_STOP, REWIND, ERASE_STOPS: state_fits_form = 1'b1;
      LEARN_ZONE:
      state_fits_form = here <= at_cursor && (delimiter >> 1 & before_cursor & ~before_here) == '0;
      ADVANCE:
      state_fits_form = here == (at_cursor == Last ? '0 : at_cursor + 1'b1)
          && (in_field[at_cursor] || !zone_known);
      FIND: state_fits_form = walk_zone == '0 || (walk_zone == zone_before && delimiter[previous]);
      FIND_BACK:
      state_fits_form = walk_zone != edit_pkg::PLAIN || (here != Last && !delimiter[next]);
      ENTER:
      state_fits_form = walk_zone != '0 && (zone_here == walk_zone
          || (walk_zone == edit_pkg::RIGHT_JUSTIFIED && !own_field && delimiter[here]
              && zone_before == walk_zone && in_field[previous]));
      TO_MARK: state_fits_form = zone_ahead == edit_pkg::RIGHT_JUSTIFIED;
      MARK: state_fits_form = in_field[here];
      TO_END:
      state_fits_form = from_cursor_in_field && in_field[at_cursor] && !moved
          && (!putting || after_gs[at_cursor]);
      SHIFT_LEFT:
      state_fits_form = in_field[here] && from_cursor_in_field && !putting
          || putting && after_gs[here] && (moved || (in_field[here] && zone_at_cursor[1]));
      SHIFT_RIGHT: state_fits_form = zone_before != '0 && !delimits(carry);
      ERASE: state_fits_form = (delimiter[here] || walk_zone == zone_here) && !delimits(carry);
      TO_LINE_START:
      state_fits_form = edit_q.command == edit_pkg::SAME_LINE
          || edit_q.command == edit_pkg::SAME_LINE_MARKED;
      default: state_fits_form = 1'b0;
    endcase

    case (state)
      ENTER, FINISH: own_field_fits = 1'b1;
      IDLE, LEARN_ZONE, FIND_BACK, TO_STOP, ARRIVE:
      own_field_fits = held_q && edit_q.command == edit_pkg::BACK_TAB && !lent;
      default: own_field_fits = 1'b0;
    endcase

    if (live) begin
      assert (on_page(position) && on_page(cursor) && on_page(message_start));
      assert (here == address_of(position) && state <= POWER_UP);
      if (state == IDLE) assert ((lent || position == cursor) && (forms || !zone_known));
      if (state == POWER_UP) assert (!lent && cursor == '0 && !zone_known);
      if (state != IDLE && state != POWER_UP) assert (!lent && held_q);
      if (held_q) assert (edit_q.command != edit_pkg::NO_COMMAND);
      if (state == ANY_OPENER) assert (!zone_known);
      if (own_field) assert (own_field_fits);
    end
    if (live && forms) begin
      assert (state_fits_form);
      if (zone_known) assert (cursor_zone == zone_at_cursor);
      // Only these states can follow a write to the walker's cell, and they do not look at it.
      if (state != FINISH && state != REWIND && state != TO_LINE_START) assert (shown == stored);
    end
  end
endmodule
