// Hands a broken assertion to report.hpp, because Verilator's own `assert` aborts the process.
`define BLOCKTERM_CHECK(name, holds) \
  begin : name \
    if (!(holds)) \
      $c("blockterm::fail_assertion(\"", `__FILE__, "\", ", `__LINE__, ", ", $sformatf("%m"), ");"); \
  end
