// The options, grouped by the block that obeys them. docs/options.md says what each does.
package options_pkg;
  typedef enum logic [1:0] {CTS_FROM_PIN, CTS_AFTER_RTS, CTS_AFTER_PIN} cts_source_e;

  typedef struct packed {
    logic       synchronous;
    logic       ebcdic;
    logic       direct;         // TDI or BDI: no data set, and the terminal hears itself
    logic       parity_defeat;
    logic       fast_crystal;
    logic [8:0] divisor;
    logic [6:0] acia_control;
    logic [1:0] cts_source;     // cts_source_e
    logic [8:0] cts_delay_ms;
    logic       rts_hold;
    logic       turnaround_delay;
  } serial_t;

  typedef enum logic [1:0] {MULTIPOINT, POINT_TO_POINT, IBM_2260, IBM_3270} procedure_e;

  typedef struct packed {
    logic [1:0] procedure;      // procedure_e
    logic       switched;
    logic       synchronous;
    logic       ebcdic;
    logic       monitor;
    logic       numbered;
    logic       letter_numbers;
    logic [20:0] aid;           // three characters, the first highest; control codes are left out
    logic       optional_poll;  // { and | stand for p and q
    logic [6:0] address1;       // 3270: the select address
    logic [6:0] address2;       // 3270: the poll address
    logic [6:0] group_select;   // EOT when unused; 3270: the device address
    logic [6:0] group_poll1;    // EOT when unused
    logic [6:0] group_poll2;
  } link_t;

  typedef struct packed {
    logic store_cr;
    logic store_return;
    logic store_ht;
    logic tab_identifier;
    logic cr_keeps_line;
    logic return_keeps_line;
    logic clear_key_ends_form;
    logic screen_advance;
    logic lf_is_new_line;
    logic dc1_clears_line;
    logic dc2_spaces;
    logic dc2_sets_forms;
    logic vt_sets_tab;
    logic ff_clears_tabs;
  } controls_t;

  typedef struct packed {
    logic       store_etx;
    logic       etx_advances;
    logic       soh_keeps_forms;
    logic       obey_lf_after_cr;
    logic       soh_clears;
    logic       stx_clears;
    logic       dle_is_prefix;
    logic       upper_case_only;
    logic       monitor;
    logic [6:0] left_delimiter;
    logic [6:0] right_delimiter;
  } decoder_t;

  typedef enum logic [1:0] {
    RANGE_STANDARD, RANGE_CURSOR_TO_ETX, RANGE_HOME_TO_CURSOR, RANGE_CURSOR_TO_GS
  } range_e;
  typedef enum logic [1:0] {FORM_STANDARD, FORM_WHOLE, FORM_HOME_TO_CURSOR} form_range_e;

  typedef struct packed {
    logic [6:0] last_row;
    logic [6:0] last_column;
    logic [6:0] alarm_row;
    logic [6:0] alarm_column;
    logic       fixed_tabs;
    logic       overflow_inhibit;
    logic       wrap_inhibit;
    logic       line_at_a_time;
    logic       transmit_page;
    logic [1:0] range;          // range_e
    logic [1:0] form_range;     // form_range_e
  } page_t;

  typedef struct packed {
    logic hold_receive;
    logic no_keyboard;
    logic security_lock;
    logic circuit_111;
    logic circuit_116;
  } console_t;

  typedef struct packed {
    logic [6:0] last_line;     // of memory
    logic [4:0] rows;          // shown
    logic [6:0] last_column;   // shown
    logic       panel;
    logic       cursor_hidden;
    logic       cursor_blinks;
    logic       saturation;
    logic [3:0] charset;
  } screen_t;

  typedef struct packed {
    logic       has_printer;
    logic [1:0] printer;       // job_pkg::printer_e
    logic [3:0] printer_rate;  // as in serial_printer
    logic       cr_delay;
    logic       extended_line;
    logic       esc_4_prints;
    logic       has_tape;
    logic       has_card_reader;
    logic       card_translation;
    logic       card_security;
  } peripherals_t;
endpackage
