    // A latch and an unguarded crossing, which the build puts into a copy of the TD830.
    (* keep *) logic latched, crossed_q;
    always_latch if (earom_write_o) latched = earom_data_o[0];
    always_ff @(posedge dot_clk_i) crossed_q <= earom_write_o;
