# awk -f tidy.awk FILE FILE: prints Yosys's Verilog with a plain name for each synchronizer module,
# which clashes with no other design's, and with the attributes on both of its stages.

NR == FNR {
  if (/^  reg (\[[0-9:]+\] )?first_q;$/) of_first_stage = attributes
  attributes = /^  \(\* / ? attributes $0 "\n" : ""
  next
}

# Yosys names the second stage after the port that it drives, and forgets its attributes.
/^  reg (\[[0-9:]+\] )?sync_o;$/ { printf "%s", of_first_stage }

/^ *\(\* enum_value_[01]+ = .* \*\)$/ { next }

{
  module = $1 == "module" ? $2 : $1
  sub(/\(.*/, "", module)
}

module ~ /^(synchronizer|\\\$paramod.*)$/ {
  if (!(module in plain)) plain[module] = "blockterm_synchronizer_" ++count
  at = index($0, module)
  $0 = substr($0, 1, at - 1) plain[module] substr($0, at + length(module))
}

{ print }
