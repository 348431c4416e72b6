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
