# Timing of @TITLE@, as the top of a design.
# Inside a larger one, keep set_clock_groups, with your own names for the two clocks.

create_clock -name core_clk -period @CLOCK_NS@ [get_ports {clk_i}]
create_clock -name dot_clk -period 39.722 [get_ports {dot_clk_i}]

# Two things cross, both to the dot clock: the display's state, through display_synchronizer, and
# the page, through the second port of a block RAM.
set_clock_groups -asynchronous -group [get_clocks {core_clk}] -group [get_clocks {dot_clk}]

@PINS@
