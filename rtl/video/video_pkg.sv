// The video standards, the screen's layout and the character sets.
package video_pkg;
  typedef enum logic [1:0] {VGA, RS170_60HZ, RS170_50HZ} standard_e;
  typedef enum logic [1:0] {BLACK, DIM, NORMAL, BRIGHT} level_e;  // a dark dot masks it to BLACK

  // The picture is a stack of bands, 18 VGA lines each but for the gap's 12. With Katakana
  // there are 20 bands of 22 lines, and a gap of 22, above the lamps.
  typedef enum logic [4:0] {
    FIRST_BAND = 5'd0, LAST_LARGE_BAND = 5'd19, STATUS_BAND = 5'd24, GAP_BAND, LAMP_BAND, NO_BAND
  } band_e;

  // A phase is the dot within a cell that is seen, 0 to 7, or 8 more in a blank one.
  typedef enum logic [3:0] {FirstBlankPhase = 4'd8, LastBlankPhase = 4'd15} phase_e;

  // The sets below Katakana have 5x7 dots. AnyCharset fits them all, for the option to choose from.
  typedef enum logic [3:0] {Katakana = 4'd12, AnyCharset = 4'd15} charset_e;

  // In a display memory of 4,096 characters, a status line follows the pages.
  typedef enum logic [11:0] {StatusAddress = 12'hFB0} address_e;
endpackage
