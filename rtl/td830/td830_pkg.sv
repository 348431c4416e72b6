// What the TD830's services share: the work RAM's bus, and the ways they report.
package td830_pkg;
  // Addresses 0080-018F and 0300-034F are the manual's. 01C0-01E0 hides the registers in force.
  // Read data follows its address by a cycle. An idle master drives zeros.
  typedef struct packed {
    logic       write;
    logic [9:0] address;
    logic [7:0] data;
  } bus_t;

  // The way to the display memory past the editor
  typedef struct packed {
    logic        read;
    logic        write;
    logic [11:0] address;
    logic [6:0]  code;
  } direct_t;

  typedef struct packed {
    logic        failed;
    logic [23:0] code;    // six hex digits
  } result_t;

  typedef enum logic [2:0] {NO_JOB, RESTART, RESTART_EXTENDED, APPLY, APPLY_AND_STORE} job_e;
  typedef enum logic [1:0] {WORK_RAM, BUFFER_RAM, DISPLAY_RAM, BLANK_DISPLAY} memory_e;

  function automatic logic [6:0] hex_digit(input logic [3:0] value);
    hex_digit = value < 4'd10 ? {3'b011, value} : {3'b100, value - 4'd9};
  endfunction

  // Character 0 to 5 of a result_t: stars, or the error code.
  function automatic logic [6:0] result_char(input logic [24:0] result, input logic [2:0] index);
    logic [3:0] value;
    case (index)
      3'd0: value = result[23:20];
      3'd1: value = result[19:16];
      3'd2: value = result[15:12];
      3'd3: value = result[11:8];
      3'd4: value = result[7:4];
      default: value = result[3:0];
    endcase
    result_char = result[24] ? td830_pkg::hex_digit(value) : ascii_pkg::code("*");
  endfunction

  function automatic logic is_mapped(input logic [15:0] address);
    is_mapped = address >> 7 == 16'h001 || (address[15:8] == 8'h01 && address[7:4] < 4'h9)
        || (address[15:7] == 9'h006 && address[6:4] < 3'h5);
  endfunction

  // What an address outside the work RAM reads as.
  function automatic logic [7:0] unmapped_byte(input logic [15:0] address);
    case (address)
      16'hFB00: unmapped_byte = 8'h99;
      16'hFB01: unmapped_byte = 8'hBE;
      16'hFC00: unmapped_byte = 8'hDA;
      16'hFC01: unmapped_byte = 8'h71;
      default:  unmapped_byte = 8'h00;
    endcase
  endfunction
endpackage
