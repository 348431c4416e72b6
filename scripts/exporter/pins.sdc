# Each of these inputs ends in a synchronizer.
set_false_path -from [get_ports {rst_i ps2_clk_i ps2_data_i}]
set_false_path -from [get_ports {rxd_i rx_clock_i tx_clock_i cts_n_i dsr_n_i carrier_n_i}]

# No clock goes with these outputs. A monitor needs only that the video's pins change together.
set_false_path -to [get_ports {lamps_o[*] tone_n_o txd_o rts_n_o dtr_n_o}]
set_output_delay -clock [get_clocks {dot_clk}] 0 [get_ports {video_o[*] hsync_n_o vsync_n_o}]
