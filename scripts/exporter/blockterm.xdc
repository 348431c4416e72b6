# Timing of @TITLE@, as the top of a Vivado design. Add your pins' places.
# Inside a larger one, keep set_max_delay, with your own name for the core clock.

create_clock -name core_clk -period @CLOCK_NS@ [get_ports {clk_i}]
create_clock -name dot_clk -period 39.722 [get_ports {dot_clk_i}]

# Two things cross, both to the dot clock. The page passes through the second port of a block RAM,
# which is no timing path. The display's state passes through a synchronizer, whose bits should
# arrive within a dot of each other.
set_max_delay -datapath_only -from [get_clocks {core_clk}] \
  -to [get_cells -hierarchical -filter {NAME =~ *display_synchronizer/first_q_reg*}] 39.722

@PINS@
