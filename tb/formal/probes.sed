# Yosys has no hierarchical references, so a checker makes them only in these two forms.

# wire [RANGE] NAME = PATH;  Flattening joins a "hierconn" wire to the signal that has its name.
s/^ *wire (\[.*\] )?\w+ = (\w+\.[a-z0-9_.]+);/(* hierconn *) wire \1\\\2 ; &/

# wire [RANGE] NAME = PATH[ADDRESS];  This becomes one more read port of that RAM.
/^ *wire .* = \w+\.[a-z0-9_.]+\[\w+\];/ {
  s/(\w+) = (.*)\[(\w+)\];/\1; ram_probe #(@RAM \2 \3 \1@) \1_port (@CLOCK@, .ADDR(\3), .DATA(\1));/
  s/@RAM (\S+) (\w+) (\w+)@/.MEMID("\\\\\1"), .ABITS($bits(\2)), .WIDTH($bits(\3)), @TIMING@/
  s/@TIMING@/.CLK_ENABLE(0), .CLK_POLARITY(0), .TRANSPARENT(0)/
  s/@CLOCK@/.CLK(1'b0), .EN(1'b1)/
}
