    // A latch and an unguarded crossing, which the build puts into a copy of the TD830.
    (* keep *) logic latched, crossed_q;
    always_latch if (earom_o.write) latched = earom_o.data[0];
    always_ff @(posedge dot_clk_i) crossed_q <= earom_o.write;
