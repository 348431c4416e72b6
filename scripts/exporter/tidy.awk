# awk -f tidy.awk FILE: gives each synchronizer module in Yosys's Verilog a plain name that clashes
# with no other design's, and its attributes on both stages. Drops those that list an enum's values.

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

# Yosys names the second stage after the port that it drives, and forgets its attributes.
/^  reg .*first_q;$/ { of_first_stage = attributes }
/^  reg .*sync_o;$/ { printf "%s", of_first_stage }
{ attributes = /^  \(\* / ? attributes $0 "\n" : "" }

{ print }
