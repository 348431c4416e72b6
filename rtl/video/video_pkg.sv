// The screen's layout, and what the refresh needs to know of the core.
package video_pkg;
  typedef enum logic [1:0] {VGA, RS170_60HZ, RS170_50HZ} standard_e;
  typedef enum logic [1:0] {BLACK, DIM, NORMAL, BRIGHT} level_e;

  // The picture is a stack of bands, 18 VGA lines each but for the gap's 12. With Katakana
  // there are 20 bands of 22 lines, and a gap of 22, above the lamps.
  typedef enum logic [4:0] {
    FIRST_BAND = 5'd0, LAST_LARGE_BAND = 5'd19, STATUS_BAND = 5'd24, GAP_BAND, LAMP_BAND, NO_BAND
  } band_e;

  // The sets below Katakana have 5x7 dots. AnyCharset fits them all, for the option to choose from.
  typedef enum logic [3:0] {Katakana = 4'd12, AnyCharset = 4'd15} charset_e;

  // The TD830's status line follows its pages.
  typedef enum logic [11:0] {StatusAddress = 12'hFB0} address_e;

  typedef struct packed {
    logic [7:0] lamps;  // LOCAL RCV XMT FORMS ENQ ERROR CTRL LTAI, from bit 0
    logic [4:0] cursor_row;
    logic [6:0] cursor_column;
    logic       cursor_shown;
    logic       blink_dark;
    logic       negative;
    logic       capitals;     // lower-case letters are drawn as capitals
    logic       forms;
    logic       saturation;
    logic [3:0] charset;
    logic [11:0] first_address;
    logic [6:0] line_length;  // in memory
    logic [6:0] last_column;  // that is shown
    logic [4:0] rows;         // that have a line of memory
    logic       spaced;       // a row in every other band
    logic       wide;
    logic       tall;         // the TD730's panel: a row takes two bands
    logic       status;       // the status line is shown
  } display_t;
endpackage
