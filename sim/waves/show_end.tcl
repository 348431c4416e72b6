# For gtkwave -S: fits the trace to the window and puts the marker at its end, where a failed check
# stopped the run.
gtkwave::/Time/Zoom/Zoom_Full
gtkwave::setMarker [gtkwave::getMaxTime]
